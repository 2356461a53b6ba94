import json
import os
import subprocess
import sys

import pytest
from qgis.core import QgsSettings

import translations
from heliotect.algorithms.support.framework import language
from heliotect.core.base import i18n
from helpers.data import ROOT

TS = ROOT / "i18n" / "heliotect_es.ts"
REMEDY = "see `scripts/translations.py --help`, and run `make translations`"
IN_A_SCRIPT = """
import json
from headless import start_qgis
_, provider = start_qgis()
from heliotect.core.base.numbers import number
print(json.dumps([number(2.5), provider.algorithm("installpackages").displayName()]), flush=True)
"""


@pytest.fixture(scope="module")
def spanish():
    return translations.read_ts(TS)


@pytest.fixture(scope="module")
def strings():
    return translations.gather(translations.source_files() + translations.template_files())


def test_every_string_has_a_spanish_translation(spanish, strings):
    assert [text for text in strings if not spanish.get(text)] == [], REMEDY


def test_the_catalogue_holds_no_unused_string(spanish, strings):
    assert sorted(set(spanish) - set(strings)) == [], REMEDY


def test_translations_keep_their_placeholders(spanish):
    assert translations.mismatched(spanish) == []


def test_the_compiled_catalogue_is_current(spanish):
    translate = language.read_catalogue(TS.with_suffix(".qm"))
    assert [source for source, text in spanish.items() if translate(source) != (text or source)] == [], REMEDY


def test_the_catalogue_reads_the_same_without_qt(spanish):
    assert i18n.catalogue("es") == {source: text for source, text in spanish.items() if text}
    assert i18n.catalogue("en") == {}


def test_there_are_twelve_months(spanish):
    english = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"
    assert len((spanish[english] or english).split()) == 12


def test_no_string_is_built_before_it_is_translated():
    found = {
        str(file.relative_to(ROOT)): translations.built_strings(file.read_text(encoding="utf-8"))
        for file in translations.source_files()
    }
    assert {file: lines for file, lines in found.items() if lines} == {}


@pytest.mark.parametrize(
    ("code", "lines"),
    [
        ('tr(f"{n} roofs")', [1]),
        ('noop("a " + b)', [1]),
        ('tr("{n}".format(n=1))', [1]),
        ('tr("a" if b else f"{c}")', [1]),
        ('tr("{n}").format(n=1); tr(label); tr(LABELS[key])', []),
    ],
)
def test_built_strings_are_found(code, lines):
    assert translations.built_strings(code) == lines


def test_literals_are_gathered_once(tmp_path):
    (tmp_path / "a.py").write_text(
        'tr("b" "c"); noop("m²"); i18n.tr("x" if y else "bc"); other("no")', "utf-8"
    )
    assert translations.gather([tmp_path / "a.py"]) == ["bc", "m²", "x"]


def test_a_catalogue_survives_its_file(tmp_path):
    catalogue = {"a <b> & 'c'\nd": "ñ <b> & «c»\nd ", "untranslated": ""}
    translations.write_ts(tmp_path / "a.ts", catalogue, "es")
    assert translations.read_ts(tmp_path / "a.ts") == catalogue


def test_merging_takes_only_translations_that_fit():
    catalogue = {"{a} of {b:g}": "", "{n} roofs": "", "{x:.1f} m": "", "Roof": "Cubierta", "{y}": ""}
    offered = {"{a} of {b:g}": "{b:g}: {a}", "{n} roofs": "{m} tejados", "{x:.1f} m": "{x} m", "{y}": "{y"}
    problems = translations.merge(catalogue, {**offered, "Roof": "", "Gone": "Ido"})
    assert list(catalogue.values()) == ["{b:g}: {a}", "", "", "Cubierta", ""]
    assert len(problems) == 4


@pytest.mark.parametrize(("locale", "code"), [("es", "es"), ("es_MX", "es"), ("ast", "ast"), ("en_US", "en")])
def test_the_language_is_the_one_chosen_in_qgis(locale, code):
    settings = QgsSettings()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", locale)
    try:
        assert language.qgis_language() == code
    finally:
        settings.remove("locale")


def test_a_script_on_a_spanish_system_gets_spanish(spanish, tmp_path):
    environment = {
        **os.environ,
        "PYTHONPATH": str(ROOT / "scripts"),
        "LANGUAGE": "es",
        "LC_ALL": "es_ES.UTF-8",
    }
    done = subprocess.run(
        [sys.executable, "-c", IN_A_SCRIPT], env=environment, cwd=tmp_path, capture_output=True, text=True
    )
    title = "Install Python packages"
    assert json.loads(done.stdout) == ["2,5", spanish[title] or title], done.stderr
