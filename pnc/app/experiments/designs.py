"""What an experiment is to do, read from the settings and checked against the server's limits."""

from pnc.app.experiments.settings import MOST_CHARACTERS, TESTED, Settings, fixed_name, values_name
from pnc.app.shared.numbers import read_list, read_number, read_seed, read_whole
from pnc.experiments import KINDS, Study
from pnc.experiments.reporting import HuntDesign, SweepDesign
from pnc.experiments.sketch import ATLAS_CONSUMERS, MOST_CONSUMERS
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError
from pnc.model.limits import Limits

RESULTS_PER_NETWORK = 3  # at the limit on networks; more strategies mean fewer networks


def study_design(study: Study, seed: int) -> SweepDesign:
    values = tuple(map(str, study.values))
    fixed = {name: format_amount(value) for name, value in study.settings.items()}
    effort = study.trials, seed, study.seconds
    return SweepDesign(study.family, study.parameter, values, fixed, study.strategies, *effort)


def sweep_design(settings: Settings, limits: Limits) -> SweepDesign:
    family, varied = settings.family, settings.varied
    typed = settings[values_name(family, varied)]
    if len(typed) > MOST_CHARACTERS:
        raise PncError(f"The list of values is too long; {MOST_CHARACTERS} characters is the most.")
    values = sorted({varied.read(each) for each in read_list(typed, "Value")})
    fixed = {each.name: each.read(settings[fixed_name(family, each)]) for each in settings.fixed}
    trials, seed = 1, 0
    if family.is_random:
        trials = read_whole(settings["sweep-trials"], "Trials", 1, limits.sweep_networks)
        seed = read_seed(settings["sweep-seed"])
    design = SweepDesign(
        family.name,
        varied.name,
        tuple(map(format_amount, values)),
        {name: format_amount(value) for name, value in fixed.items()},
        tuple(settings.strategies),
        trials,
        seed,
        float(read_number(settings["sweep-seconds"], "Seconds each", 0, limits.search_seconds)),
    )
    check_sweep(design, limits)
    return design


def check_sweep(design: SweepDesign, limits: Limits) -> None:
    """For a stored design too, which may have been made under other limits."""
    strategies = len(design.strategies)
    if not strategies or len(set(design.strategies) & set(TESTED)) < strategies:
        raise PncError("Choose at least one strategy.")
    if not 0 < len(design.values) <= MOST_CHARACTERS:
        raise PncError(f"There are no values for {design.varied}. List some, as in 10, 20, 40.")
    most = limits.sweep_networks * RESULTS_PER_NETWORK // max(strategies, RESULTS_PER_NETWORK)
    if not 1 <= design.networks <= most:
        crowded = f" with {strategies} strategies" if strategies > RESULTS_PER_NETWORK else ""
        raise PncError(
            f"This study has {design.networks:,} networks; the limit here is {most:,}{crowded} "
            "(PNC_SWEEP_NETWORKS changes it). Use fewer values or trials."
        )
    if not 0 <= design.seconds <= limits.search_seconds:
        raise PncError(f"Seconds each must be from 0 to {limits.search_seconds:,} here.")
    values = [each[design.varied] for each in design.grid()]
    if values != sorted(set(values)):
        raise PncError("The values must rise.")


def hunt_design(settings: Settings, limits: Limits) -> HuntDesign:
    consumers = read_whole(settings["hunt-consumers"], "Most people", 2, _most_people(limits))
    design = HuntDesign(settings["hunt-strategy"], settings["hunt-kind"], consumers)
    if not design.searches_locally:
        return design
    seconds = float(read_number(settings["hunt-seconds"], "Seconds", 1, limits.search_seconds))
    seed = read_seed(settings["hunt-seed"])
    return HuntDesign(design.strategy, design.kind, consumers, seconds, seed)


def check_hunt(design: HuntDesign, limits: Limits) -> None:
    """For a design that the tab has held, perhaps since the server had other limits."""
    if design.consumers > _most_people(limits) or design.seconds > limits.search_seconds:
        raise PncError("This hunt is past the server's limits.")


def hunt_is_exhaustive(settings: Settings) -> bool:
    """Whether the seconds and the seed would go unused."""
    small = [str(count) for count in range(ATLAS_CONSUMERS + 1)]
    has_weights = KINDS[settings["hunt-kind"]].has_weights
    return not has_weights and settings["hunt-consumers"].strip() in small


def _most_people(limits: Limits) -> int:
    return min(MOST_CONSUMERS, max(ATLAS_CONSUMERS, limits.consumers))
