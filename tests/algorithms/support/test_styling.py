import gc
import weakref
from itertools import permutations

import numpy as np
import pytest
import shapely
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from heliotect.algorithms.support.framework.base import Algorithm, Group
from heliotect.algorithms.support.styling import styles as styling
from heliotect.algorithms.support.styling.catalogue import LOOKS
from heliotect.algorithms.support.styling.layer_tree import ResultGroup
from heliotect.algorithms.support.styling.styles import style_layer, style_when_loaded
from heliotect.core.layers.declaration import Style
from heliotect.core.report.palette import RAMPS, colour
from helpers.qgis_io import Log, memory_layer, write_tiff

PIXELS = 40
WHITE = "#ffffff"


def squares(count, **columns):
    return memory_layer([shapely.box(i, 0, i + 1, 1) for i in range(count)], kind="Polygon", **columns)


def drawn(layer, count):
    """The colour on the map at the middle of each unit square along x."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(PIXELS * count, PIXELS))
    settings.setExtent(QgsRectangle(0, 0, count, 1))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return [image.pixelColor(PIXELS * i + PIXELS // 2, PIXELS // 2).name() for i in range(count)]


def raster(tmp_path, values):
    path = write_tiff(tmp_path / "a.tif", np.float32([values]), (0, 1, 0, 1, 0, -1), no_data=-9999)
    return QgsRasterLayer(str(path), "raster")


@pytest.mark.parametrize("look", LOOKS)
@pytest.mark.parametrize("values", [[0.0, 3.0, None, 900.5], [7.0, 7.0], [0.0, 0.0], [-2.0, 1e-3]])
def test_every_look_draws_every_feature(look, values):
    layer = squares(len(values), value=values)
    style_layer(layer, Style(look, "value", in_3d=True))
    assert WHITE not in drawn(layer, len(values))


@pytest.mark.parametrize("look", LOOKS)
def test_an_empty_layer_is_styled(look):
    layer = squares(1, value=[1.0])
    layer.dataProvider().truncate()
    style_layer(layer, Style(look, "value", in_3d=True), note="Nothing fits.")
    assert layer.metadata().abstract() == "Nothing fits."


def test_the_ramp_spans_the_layers_own_values():
    layer = squares(9, kwh=[1000.0 + 10 * i for i in range(9)])
    style_layer(layer, Style("irradiation", "kwh"), {"kwh": "Irradiation (kWh/m²)"})
    colours = drawn(layer, 9)
    assert (colours[0], colours[-1]) == (RAMPS["irradiation"][0], RAMPS["irradiation"][-1])
    legend = [item.label() for item in layer.renderer().legendSymbolItems()]
    assert legend[:2] == ["Irradiation (kWh/m²)", "1,000 – 1,010 kWh/m²"]


def test_flat_planes_have_no_aspect_colour_and_north_wraps_round():
    layer = squares(5, aspect=[180.0, 180.0, 355.0, 5.0, None], slope=[2.0, 30.0, 30.0, 30.0, 30.0])
    style_layer(layer, Style("aspect", "aspect"))
    north, south = RAMPS["aspect"][0], RAMPS["aspect"][4]
    assert drawn(layer, 5) == [colour("flat"), south, north, north, colour("flat")]


def test_buildings_without_yield_are_grey():
    layer = squares(3, kwh_year=[0.0, 900.0, 250000.0])
    style_layer(layer, Style("buildings", "kwh_year"))
    colours = drawn(layer, 3)
    assert np.ptp(list(bytes.fromhex(colours[0][1:]))) < 6
    assert len(set(colours)) == 3


def test_walls_show_as_lines_in_the_colour_of_their_lowest_storey():
    def wall(x, z):
        return shapely.Polygon([(x, 0.5, z), (x + 1, 0.5, z), (x + 1, 0.5, z + 3), (x, 0.5, z + 3)])

    layer = memory_layer([wall(0, 0), wall(0, 3), wall(1, 0)], kind="PolygonZ", kwh=[100.0, 500.0, 900.0])
    style_layer(layer, Style("irradiation", "kwh"))
    assert drawn(layer, 2) == [RAMPS["irradiation"][0], RAMPS["irradiation"][-1]]


def test_status_codes_read_as_words_and_stay_codes():
    layer = squares(2, status=["too_low", "ok"])
    style_layer(layer, Style("buildings", "status"), {"status": "Result", "absent": "Absent"})
    assert [c.label() for c in layer.renderer().categories()] == ["Analysed", "Lower than the minimum height"]
    assert {"Analysed": "ok"} in layer.editorWidgetSetup(0).config()["map"]
    assert layer.attributeDisplayName(0) == "Result"


def test_a_raster_runs_through_its_ramp_and_keeps_its_gaps(tmp_path):
    layer = raster(tmp_path, [200, 1800, -9999])
    style_layer(layer, Style("irradiation"))
    assert layer.renderer().classificationMin() == pytest.approx(200, abs=50)
    assert layer.renderer().classificationMax() == pytest.approx(1800, abs=50)
    assert [found == WHITE for found in drawn(layer, 3)] == [False, False, True]


@pytest.mark.parametrize("values", [[-9999, -9999], [5, 5], [0, 0]])
def test_a_raster_without_a_range_gets_a_scale(tmp_path, values):
    layer = raster(tmp_path, values)
    style_layer(layer, Style("heights"))
    assert layer.renderer().classificationMin() < layer.renderer().classificationMax() < 10


def test_a_mask_tints_only_roofs(tmp_path):
    layer = raster(tmp_path, [0, 1])
    style_layer(layer, Style("mask"))
    assert [found == WHITE for found in drawn(layer, 2)] == [True, False]


def test_each_feature_meets_one_rule_in_3d():
    pytest.importorskip("qgis._3d")
    layer = squares(6, kwh=[0.0, 100.0, 200.0, 300.0, 433.3, None])
    style_layer(layer, Style("buildings", "kwh", in_3d=True))
    rules = [rule.filterExpression() for rule in layer.renderer3D().rootRule().children()]
    for feature in layer.getFeatures():
        context = QgsExpressionContext()
        context.setFields(layer.fields())
        context.setFeature(feature)
        assert sum(bool(QgsExpression(rule).evaluate(context)) for rule in rules) == 1


def test_heights_in_metres_are_extruded_in_the_maps_feet():
    pytest.importorskip("qgis._3d")
    layer = memory_layer([shapely.box(0, 0, 9, 9)], crs="EPSG:2263", height_m=[30.48])
    style_layer(layer, Style("new_buildings", in_3d=True, height_field="height_m"))
    properties = layer.renderer3D().symbol().dataDefinedProperties()
    context = QgsExpressionContext()
    context.setFields(layer.fields())
    context.setFeature(next(layer.getFeatures()))
    (key,) = properties.propertyKeys()
    assert properties.value(key, context) == pytest.approx(100, rel=1e-4)


class Loader(Algorithm):
    """Asks QGIS to load one layer of each look that it is given."""

    title, section, about, keywords = "Loader", Group.DATA, "", ""

    def declare(self):
        return []

    def compute(self, run):
        for look in run.parameters["LOOKS"]:
            layer = squares(2, value=[1.0, 2.0])
            layer.setName(look)
            run.context.temporaryLayerStore().addMapLayer(layer)
            details = QgsProcessingContext.LayerDetails("", run.context.project(), look)
            run.context.addLayerToLoadOnCompletion(layer.id(), details)
            style_when_loaded(run, layer.id(), Style(look, "value"), look, {"value": "Value"}, "A note.")


def run_loader(project, looks):
    context = QgsProcessingContext()
    context.setProject(project)
    algorithm = Loader().create()
    assert algorithm.run({"LOOKS": looks}, context, Log())[1]
    return algorithm, context


def test_loaded_layers_are_styled_and_none_hides_a_finer_one():
    from processing.gui.Postprocessing import handleAlgorithmResults

    project = QgsProject()
    algorithm, context = run_loader(project, ["panels", "irradiation", "suitable", "buildings"])
    gc.collect()
    assert handleAlgorithmResults(algorithm, context, Log())
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    assert [layer.name() for layer in layers] == ["panels", "suitable", "buildings", "irradiation"]
    for layer in layers:
        assert layer.renderer().type() == "graduatedSymbol"
        assert (layer.attributeDisplayName(0), layer.metadata().abstract()) == ("Value", "A note.")


def test_post_processors_go_with_their_runs():
    project = QgsProject()
    kept = []
    for _ in range(3):
        run_loader(project, ["panels"])
        kept.append(weakref.ref(styling._stylers[-1]))
        gc.collect()
    assert [styler() is None for styler in kept] == [True, True, False]


def test_the_main_job_loads_as_one_group_that_shows_panels_over_see_through_buildings(jobs):
    import processing

    project = QgsProject.instance()
    outputs = dict.fromkeys(("PANELS", "BUILDINGS", "PLANES", "IRRADIATION"), "TEMPORARY_OUTPUT")
    try:
        for _ in range(2):
            given = {**jobs.inputs("rooftoppotential"), **outputs, "RULES": 1}
            processing.runAndLoadResults("heliotect:rooftoppotential", given, feedback=Log())
        newer, older = project.layerTreeRoot().children()
        assert (newer.name(), newer.isVisible(), older.isVisible()) == ("Rooftop PV potential 2", True, False)
        shown = [(node.name(), node.isVisible()) for node in newer.children()]
        assert shown == [
            ("Panels", True),
            ("Roof planes", False),
            ("Buildings", True),
            ("Irradiation", False),
        ]
        panels, _, buildings, _ = (node.layer().renderer() for node in newer.children())
        assert panels.legendSymbolItems()[0].label() == "Lost to shade (%)"
        assert buildings.ranges()[-1].symbol().color().alphaF() < 0.6
    finally:
        project.clear()


@pytest.mark.parametrize("looks", list(permutations(["samples", "outlines", "plain"])))
def test_layers_that_the_desktop_loads_into_the_group_itself_keep_their_order(looks):
    project = QgsProject()
    root = project.layerTreeRoot()
    group = ResultGroup(QgsApplication.processingRegistry().algorithmById("heliotect:sampledata"))
    for look in looks:
        layer = project.addMapLayer(memory_layer([shapely.box(0, 0, 1, 1)]), False)
        layer.setName(look)
        style_layer(layer, Style(look))
        (root.findGroups() or [root])[0].insertLayer(0, layer)
        group.place(root, layer, look)
    assert [node.name() for node in root.findLayers()] == ["samples", "outlines", "plain"]
