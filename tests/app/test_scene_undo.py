"""Undo on Build, while a talk's scene is being changed there and afterwards."""

from tests.app.talks import teaching


def write(tab, text):
    tab.do({"do": "edit", "edit": {"do": "text", "text": text}})


def names_after(tab, *ways):
    for way in ways:
        tab.do({"do": way, "history": tab.part("editor")["history"]})
    return "".join(tab.scenario.market.names)


def change_the_scene(tab):
    tab.go("teach")
    tab.choose("Change the network", "Open in Build")
    return names_after(tab)


def test_undo_goes_back_no_further_than_the_scene_as_it_was_opened():
    tab = teaching("A")
    tab.go("build")
    write(tab, "M N")
    write(tab, "O P")
    scene = change_the_scene(tab)
    assert names_after(tab, "undo") == scene != "OP"
    write(tab, "X Y")
    assert names_after(tab, "undo", "undo", "undo") == scene
    assert names_after(tab, "redo") == "XY"
    write(tab, "Y Z")
    tab.press("Cancel")
    assert change_the_scene(tab) == names_after(tab, "undo") == scene


def test_afterwards_undo_has_the_cancelled_change_and_the_visitors_own_steps():
    tab = teaching("A")
    tab.go("build")
    write(tab, "M N")
    write(tab, "O P")
    change_the_scene(tab)
    write(tab, "X Y")
    tab.press("Cancel")
    tab.go("build")
    assert [names_after(tab, "undo") for _ in range(3)] == ["XY", "OP", "MN"]
