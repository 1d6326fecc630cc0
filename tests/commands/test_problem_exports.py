"""`hydro-workbook problems`. The files are read back as Moodle or a browser would read them."""

import base64
import math
import re
import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup
from hydro_helpers.cli import main

from hydro_helpers.teaching.answers import ANSWERS, Answer
from hydro_helpers.teaching.bank.export import export
from hydro_helpers.teaching.bank.variants import pool
from hydro_helpers.teaching.catalogue import PROBLEMS


def arguments(out, form="moodle", variants=3, seed=7, more="--problems 1.1,1.5"):
    return [*f"problems --format {form} --variants {variants} --seed {seed} {more} --out".split(), str(out)]


def written(out, **options):
    assert main(arguments(out, **options)) == 0
    return out.read_bytes()


def categories(xml):
    found = {}
    for question in ElementTree.fromstring(xml):
        if question.get("type") == "category":
            found[question.findtext("category/text").rpartition("Problem ")[2]] = questions = []
        else:
            questions.append(question)
    return found


def marked(question, value):
    """As Moodle does: the first answer that matches gives the marks and the reply."""
    for answer in question.findall("answer"):
        text = answer.findtext("text")
        if text == "*" or abs(value - float(text)) <= float(answer.findtext("tolerance")):
            return int(answer.get("fraction")), answer.findtext("feedback/text")


def tap(words):
    flow, bore = map(float, re.search(r"(\d+) L/min through a bore of (\d+) mm", words).groups())
    return flow, bore


def tap_velocity(words):
    flow, bore = tap(words)
    return flow / 60_000 / (math.pi * (bore / 1000) ** 2 / 4)


def test_moodle_marks_each_variant_and_names_its_slips(tmp_path):
    quiz = categories(written(tmp_path / "quiz.xml", variants=50))
    taps = [tap(question.findtext("questiontext/text")) for question in quiz["1.1"]]
    assert len(set(taps)) == 50 and not set(taps) & {tap(v.question) for v in pool(PROBLEMS["1.1"])}
    for question in quiz["1.1"]:
        velocity = tap_velocity(question.findtext("questiontext/text"))
        assert marked(question, float(f"{velocity:.3g}"))[0] == 100
        assert marked(question, 1.02 * velocity)[0] == 0
        assert marked(question, velocity / 4) == (0, "<p>Not yet: you put the diameter into πr².</p>")
        assert r"\(\displaystyle V\)" in question.findtext("generalfeedback/text")
    for question in quiz["1.5"]:
        picture = question.find("questiontext/file")
        assert f'src="@@PLUGINFILE@@/{picture.get("name")}"' in question.findtext("questiontext/text")
        assert base64.b64decode(picture.text).startswith(b"\x89PNG")


def test_the_whole_bank_has_a_category_for_each_problem_and_shows_progress(tmp_path, capsys):
    quiz = categories(written(tmp_path / "quiz.xml", variants=2, more=""))
    assert {key: len(questions) for key, questions in quiz.items()} == dict.fromkeys(ANSWERS, 2)
    assert f"Problem 10 of {len(ANSWERS)}" in capsys.readouterr().err


def test_each_paper_has_its_own_numbers_and_only_the_key_has_their_working(tmp_path):
    papers = BeautifulSoup(written(tmp_path / "test.html", form="html", more="--chapters 1"), "html.parser")
    keys = BeautifulSoup((tmp_path / "test-key.html").read_bytes(), "html.parser")
    assert [title.text[-7:] for title in papers.select("h1")] == ["paper 1", "paper 2", "paper 3"]
    assert len({tap(paper.text) for paper in papers.select("article")}) == 3
    for paper, key in zip(papers.select("article"), keys.select("article"), strict=True):
        assert len(paper.select("section")) == sum(name.startswith("1.") for name in ANSWERS)
        low, high = map(float, re.findall(r"\d\.\d+", key.select_one(".range").text))
        assert (low + high) / 2 == pytest.approx(tap_velocity(paper.text), rel=5e-4)  # to four figures
        assert key.section.select("math") and not paper.section.select("math")
    assert not papers.select("script, link, .range") and "\\(" not in papers.text + keys.text


@pytest.mark.parametrize("form", ["moodle", "html"])
def test_the_same_seed_gives_the_same_bytes_in_another_process(tmp_path, form):
    first = written(tmp_path / "a", form=form)
    subprocess.run([sys.executable, "-m", "hydro_helpers.cli", *arguments(tmp_path / "b", form)], check=True)
    assert first == (tmp_path / "b").read_bytes() != written(tmp_path / "c", form=form, seed=8)


@pytest.mark.parametrize("existing", ["test.html", "test-key.html"])
def test_a_file_is_replaced_only_when_asked(tmp_path, capsys, existing):
    (tmp_path / existing).write_text("mine")
    command = arguments(tmp_path / "test.html", "html")
    assert main(command) == 2 and "--overwrite" in capsys.readouterr().err
    assert main([*arguments(tmp_path / "test.html", "html", variants=9999), "--overwrite"]) == 2
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {existing: "mine"}
    assert main([*command, "--overwrite"]) == 0 and (tmp_path / existing).stat().st_size > 1000


@pytest.mark.parametrize(
    ("out", "options", "cause"),
    [
        ("q.xml", {"variants": 0}, "at least 1"),
        ("q.xml", {"variants": 9999}, "problem 1.1 has only"),
        ("q.xml", {"more": "--chapters 1,15"}, "no chapter '15'"),
        ("q.xml", {"more": "--problems 1.99"}, "no problem '1.99'"),
        ("q.xml", {"more": "--problems 1.4"}, "open problem"),
        ("nowhere/q.xml", {}, "there is no folder"),
        (".", {}, "is a folder"),
    ],
)
def test_bad_options_name_their_cause_and_leave_no_file(tmp_path, capsys, out, options, cause):
    assert main(arguments(tmp_path / out, **options)) == 2
    assert cause in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_text_stays_text(tmp_path):
    odd, plain = "<b>x</b> & ]]>", PROBLEMS["1.1"]

    def solve(q=30, d=25):
        value = plain.solve(q, d).value
        return Answer(odd, odd, value, {odd: 2 * value})

    problem = replace(plain, question=f"{plain.question} {odd}", solve=solve)
    paths = export([problem], "html", tmp_path / "p.html", variants=1, seed=1)
    (xml,) = export([problem], "moodle", tmp_path / "q.xml", variants=1, seed=1)
    (question,) = categories(xml.read_bytes())["1.1"]
    pages = [path.read_text(encoding="utf-8") for path in paths]
    for html in [
        *pages,
        question.findtext("questiontext/text"),
        question.findtext("answer[2]/feedback/text"),
    ]:
        page = BeautifulSoup(html, "html.parser")
        assert odd in page.text and not page.select("b")
