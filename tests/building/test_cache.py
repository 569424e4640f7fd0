import shutil
import subprocess
import sys
from pathlib import Path

import labguide
from labguide.resources import BASE_SITE_CONFIG, TEMPLATES


def test_two_cold_builds_are_the_same_byte_for_byte(project, tmp_path):
    other = project.cold_copy(tmp_path / "elsewhere")
    project.build(environment={"PYTHONHASHSEED": "1"})
    other.build(environment={"PYTHONHASHSEED": "2"})
    assert project.files() == other.files()
    per_language = ["index.html", "handbook.pdf", "handbook.docx"]
    per_language += [f"pendulum/{name}" for name in ("index.html", "protocol.pdf", "guide.pdf")]
    assert {"index.html", *(f"{code}/{name}" for code in ("uk", "ru") for name in per_language)} <= set(project.files())


def test_after_any_change_the_site_equals_a_cold_builds(small, tmp_path):
    small.write("glossary.yaml", "z: {name: позначка, unit: m, value: 1}\n")
    small.write("reference.yaml", "grades: {title: Таблиця, columns: {x: , y: }, rows: [[1, 10], [2, 20]]}\n")
    small.write("data.csv", "x\n1.5\n")
    extra = (
        "format: 1\ntitle: Друга\ngiven: {z: }\ntables: {t: {readings: {x: }, results: {y: {formula: grades.y(x)}}}}\n"
    )
    small.write("extra.yaml", extra + "example: {readings: data.csv}\n")
    small.edit("course.yaml", "      - pendulum\n", "      - pendulum\n      - extra\n")
    small.build()
    changes = [
        (lambda: small.edit("pendulum.yaml", "value: 20", "value: 30"), "uk/pendulum/protocol.pdf"),
        (lambda: small.edit("schemes/pendulum.svg", 'r="16"', 'r="22"'), "uk/handbook.docx"),
        (lambda: small.edit("data.csv", "1.5", "1.7"), "uk/extra/index.html"),
        (lambda: small.edit("glossary.yaml", "позначка", "висота"), "uk/extra/guide.pdf"),
        (lambda: small.edit("reference.yaml", "20", "30"), "uk/extra/index.html"),
        (lambda: small.edit("extra.yaml", "Друга", "Інша"), "uk/pendulum/index.html"),
        (lambda: small.write("templates/languages/uk.yaml", "headings: {aim: Навіщо}\n"), "uk/pendulum/index.html"),
        (lambda: small.edit("course.yaml", "seed: 1", "seed: 2"), "uk/handbook.pdf"),
    ]
    for change, affected in changes:
        before = small.files()[affected]
        change()
        small.build()
        assert small.files()[affected] != before, affected
    small.edit("pendulum.yaml", "сталеву", "мідну")
    small.build()
    cold = small.cold_copy(tmp_path / "cold")
    cold.build()
    assert small.files() == cold.files()

    small.edit("course.yaml", "      - extra\n", "")
    small.build()
    assert not (small.site / "uk" / "extra").exists()
    assert not (small.folder / "build" / "uk" / "docs" / "extra").exists()


def test_an_idle_rebuild_does_nothing_unless_the_site_or_an_option_changed(small):
    small.build()
    whole = small.files()
    assert small.build().startswith("Up to date")
    (small.site / "uk" / "handbook.pdf").unlink()
    for entry in sorted((small.folder / "build" / "cache").glob("*/*"))[::3]:
        entry.write_bytes(entry.read_bytes()[:-7])
    assert small.build().startswith("Built")
    assert small.files() == whole
    small.build("--seed", "5")
    assert small.files()["uk/pendulum/index.html"] != whole["uk/pendulum/index.html"]


def test_a_change_to_labguide_itself_empties_the_cache(small, tmp_path):
    package = shutil.copytree(Path(labguide.__file__).parent, tmp_path / "program" / "generator" / "labguide")
    shutil.copytree(TEMPLATES, tmp_path / "program" / "templates")
    shutil.copy(BASE_SITE_CONFIG, tmp_path / "program")
    own_copy = {"PYTHONPATH": str(package.parent)}
    small.build(environment=own_copy)
    before = small.files()["uk/pendulum/index.html"]
    rounding = package / "compute" / "rounding.py"
    rounding.write_text(rounding.read_text("utf-8").replace("DEFAULT_DIGITS = 3", "DEFAULT_DIGITS = 5"), "utf-8")
    small.build(environment=own_copy)
    assert small.files()["uk/pendulum/index.html"] != before


def test_the_site_is_what_plain_mkdocs_makes_of_the_project(built_site, tmp_path):
    config = built_site.parent / "build" / "uk" / "mkdocs.yml"
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q", "-f", config, "-d", tmp_path], check=True)
    plain, ours = (
        {path.relative_to(root): path.read_bytes() for path in root.rglob("*.html")}
        for root in (tmp_path, built_site / "uk")
    )
    assert len(plain) > 40 and [name for name in plain if plain[name] != ours[name]] == []
