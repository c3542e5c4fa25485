"""Homework as a QTI 1.2 package for Canvas: a quiz that draws one variant for each question.

An item takes one number, and Canvas draws each on its own, so every item shows its network.
"""

from markupsafe import Markup

from pnc.homework.homework import Homework, Question
from pnc.model.errors import PncError
from pnc.views.homework.bank import Bank, Entry, as_text, bank_of, paragraph
from pnc.views.homework.wording import LABELS
from pnc.views.zipping import zipped

_OWN_NETWORK = "The network may change from question to question. Use only the figure in this one."
_LONGEST_TEXT = 16_000  # Canvas throws away the text of a question past 16,384 characters
_LABELS = LABELS | {"prices": "First optimal price"}

_MANIFEST = Markup("""<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="{quiz}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
<organizations/>
<resources>
<resource identifier="{quiz}" type="imsqti_xmlv1p2">
  <file href="{quiz}/{quiz}.xml"/>
  <dependency identifierref="{quiz}_meta"/>
</resource>
<resource identifier="{quiz}_meta" href="{quiz}/assessment_meta.xml"
    type="associatedcontent/imscc_xmlv1p1/learning-application-resource">
  <file href="{quiz}/assessment_meta.xml"/>
</resource>
{images}</resources>
</manifest>
""")
_IMAGE = Markup("""<resource identifier="{quiz}_image_{number}" type="webcontent" href="{path}">
  <file href="{path}"/>
</resource>
""")
_SETTINGS = Markup("""<?xml version="1.0" encoding="UTF-8"?>
<quiz identifier="{quiz}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
<title>{title}</title>
<description>{description}</description>
<quiz_type>assignment</quiz_type>
<points_possible>{points}</points_possible>
<scoring_policy>keep_highest</scoring_policy>
<allowed_attempts>1</allowed_attempts>
<show_correct_answers>true</show_correct_answers>
<available>false</available>
<assignment identifier="{quiz}_assignment">
  <title>{title}</title>
  <workflow_state>unpublished</workflow_state>
  <quiz_identifierref>{quiz}</quiz_identifierref>
  <points_possible>{points}</points_possible>
  <grading_type>points</grading_type>
  <submission_types>online_quiz</submission_types>
</assignment>
</quiz>
""")
_ASSESSMENT = Markup("""<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{quiz}" title="{title}">
<qtimetadata>
  <qtimetadatafield>
    <fieldlabel>cc_maxattempts</fieldlabel><fieldentry>1</fieldentry>
  </qtimetadatafield>
</qtimetadata>
<section ident="root_section">
{groups}</section>
</assessment>
</questestinterop>
""")
_GROUP = Markup("""<section ident="{group}" title="{title}">
<selection_ordering><selection>
  <selection_number>1</selection_number>
  <selection_extension><points_per_item>1</points_per_item></selection_extension>
</selection></selection_ordering>
{items}</section>
""")
_ITEM = Markup("""<item ident="{item}" title="{title}">
<itemmetadata><qtimetadata>
  <qtimetadatafield>
    <fieldlabel>question_type</fieldlabel><fieldentry>numerical_question</fieldentry>
  </qtimetadatafield>
  <qtimetadatafield>
    <fieldlabel>points_possible</fieldlabel><fieldentry>1</fieldentry>
  </qtimetadatafield>
  <qtimetadatafield>
    <fieldlabel>assessment_question_identifierref</fieldlabel><fieldentry>{item}_ref</fieldentry>
  </qtimetadatafield>
</qtimetadata></itemmetadata>
<presentation>
  <material><mattext texttype="text/html">{text}</mattext></material>
  <response_str ident="response1" rcardinality="Single">
    <render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib>
  </response_str>
</presentation>
<resprocessing>
  <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
  <respcondition continue="Yes">
    <conditionvar><other/></conditionvar>
    <displayfeedback feedbacktype="Response" linkrefid="general_fb"/>
  </respcondition>
{answers}</resprocessing>
<itemfeedback ident="general_fb">
  <flow_mat><material><mattext texttype="text/html">{solution}</mattext></material></flow_mat>
</itemfeedback>
</item>
""")
# Canvas's importer finds an exact answer only inside an <or>, and its margin in the <and>.
_ANSWER = Markup("""  <respcondition continue="No">
    <conditionvar><or>
      <varequal respident="response1">{0}</varequal>
      <and>
        <vargte respident="response1">{0}</vargte><varlte respident="response1">{0}</varlte>
      </and>
    </or></conditionvar>
    <setvar action="Set" varname="SCORE">100</setvar>
  </respcondition>
""")


def canvas_file(homework: Homework) -> bytes:
    bank = bank_of(homework)
    quiz, asked = f"pnc_{bank.code}", homework.questions
    images = {f"images/{each.file_name}": each.figure.png for each in bank.entries}
    listed = (_IMAGE.format(quiz=quiz, number=n, path=path) for n, path in enumerate(images, 1))
    groups = Markup().join(_group(f"{quiz}_{each}", bank, each) for each in asked)
    documents = {
        "imsmanifest.xml": _MANIFEST.format(quiz=quiz, images=Markup().join(listed)),
        f"{quiz}/{quiz}.xml": _ASSESSMENT.format(quiz=quiz, title=bank.title, groups=groups),
        f"{quiz}/assessment_meta.xml": _SETTINGS.format(
            quiz=quiz,
            title=bank.title,
            description=paragraph("Each question has its own network, drawn at random."),
            points=len(asked),
        ),
    }
    return zipped({path: text.encode() for path, text in documents.items()} | images)


def _group(group: str, bank: Bank, question: Question) -> Markup:
    items = (_item(f"{group}_{n}", each, question) for n, each in enumerate(bank.entries, 1))
    return _GROUP.format(group=group, title=_LABELS[question], items=Markup().join(items))


def _item(item: str, entry: Entry, question: Question) -> Markup:
    text = (
        f"{paragraph(_OWN_NETWORK)}{entry.setting('%24IMS-CC-FILEBASE%24/images')}"
        f"<p><strong>{as_text(entry.question(question))}</strong> Answer with a whole number.</p>"
    )
    if len(text) > _LONGEST_TEXT:
        raise PncError("These questions are too long for Canvas. Use shorter names or fewer links.")
    return _ITEM.format(
        item=item,
        title=f"{_LABELS[question]}: {entry.name}",
        text=text,
        answers=Markup().join(map(_ANSWER.format, entry.answers(question))),
        solution=entry.solution([question]),
    )
