<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Heliotect</name>
    <message>
      <source>'{text}' is not a cell number. Write each plan like 'My plan: 1 12 23'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 2.5 or 2,5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 gives folds, 2 and 3 smooth curves. It must be below the number of control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 on bare roof, 0 elsewhere on the photo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 where the irradiation reaches the threshold, else 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A Rhino file needs the Python package rhino3dm. Install it, or skip that output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A building may stand here (1: yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A building with a side of {side:g} m is larger than its cell of {cell:g} m. Use larger cells or smaller buildings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A classified LAS, LAZ or COPC file, or the path of a folder of such tiles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cluster needs the Python package 'distributed'. Install it, or leave the address empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A coarse model of the hills around the site, in any CRS. They are seen from the site's middle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A control point's weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file could not be read or written: {reason}. Check the disk space and the permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A flat roof at the height of the supports does not keep the limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A flat roof is suitable whichever way it drains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A module of {length:g} × {width:g} m cannot give {watts:g} W: modules give {low:g} to {high:g} W per m². Check the power, the sizes and their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plan of {area} m² at latitude {latitude}°, longitude {longitude}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A setback of {setback:g} m leaves nothing of the plot. Use a smaller one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A shadow distance of {distance:g} m spans more than the limit of {limit} cells. Shorten it, or use a surface model with larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A strip along the outline where the roof may come down to low supports.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A surface of {length:.0f} × {width:.0f} m is beyond the limit of {limit} grid cells. Check that the layer holds roofs and has the right CRS, or use larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A typical year, in the format that the file's extension names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A typical year: EPW, PVGIS (CSV, JSON or EPW) or TMY3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A worker cannot see {folder}. Keep the tiles in a folder that all share under one path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About this many triangles, up to 2000. The time grows with them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the floor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the floor. It bounds the control points, so the roof may stay well short of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Across the building (β)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Address of PVGIS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Address of a Dask scheduler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds the light on the flat roofs to the total.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After (MWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After a crash or a cancel, a run with the same folder goes on where it stopped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Against flat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aisles cross the rows, and run between rows that are closer than this. 0 leaves none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align the rows across the pieces of a roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files (*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All the polygons of the layer together form the plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allow several module types on a building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the building (α)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the columns of the grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the eaves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the edges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the other side (β)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the rows of the grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the side nearest the equator (α)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also read the other tiles in its folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An aerial photo in colour, best with pixels of 25 cm or less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An empty folder, or one that holds an earlier sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analysed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analysed from unclassified points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another footprint covers the same roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another number gives other heights, slopes, chimneys and trees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>April</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>April (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area and energy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area covered by the next building (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area in plan (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area left after each filter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area on the slope (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Areas to add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Areas to remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Array</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrays</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As in r.sun, the sky is clear and any weather is ignored: the results are an upper bound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the file says</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the roof faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asking PVGIS for latitude {latitude:.4f}, longitude {longitude:.4f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aspect (° from true north)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At most {limit} plans can be compared. List fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the corners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>August</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>August (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth (° from true north)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bare roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bare roofs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Barrel vault</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam, diffuse and reflected irradiation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Before (MWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beside other roofs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best so far, with the charge for area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between neighbouring panels of one row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the floor and the roof. Without it, the roof with the least sun may be nearly flat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building depth (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building footprints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building width (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building {id} could not be analysed: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building {id} could not be judged by its colours, and is kept whole: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building {number} got no panels: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building {number}: the yield of each panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings and trees further away than this cast no shadow. For hills, give a far horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings and trees within 500 m shade the shell. What stands on the plan is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings are class 6 in most surveys. Separate several classes with semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings left out for having no usable footprint: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings left out for having no usable height: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings left out for having nothing above ground: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings left out for lying over 100 km from the rest: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings left out for lying within another as tall or taller: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings of {name} with no height of their own, taken as {height:g} m high: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings off the surface model, whose shade may be missing: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings skipped, or to be checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings that cast shade, and get no result of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings whose roof colour is in no sample, which get few or no panels: {count}. Add samples on those roofs, or give no samples and no library, so that each roof's own colours are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings with panels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings with too little roof of an even colour, which get few or no panels: {count}. Check that the orthophoto lines up with them, or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings without panels: {count}. {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings, sky and settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buildings: {count:,} × {status}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of the point cloud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV files (*.csv);;JSON files (*.json);;EPW files (*.epw)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell numbers; no building may stand on a grey cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell of the rectangles' grid (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells on these planes take their slope and aspect. Needed for a sparse point cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells: {cells}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change it for another version of the service.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose at least one resting side and one direction for the racks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose where to save the weather file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen months</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen months (1 to 12)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear of edges and obstacles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clearance around obstacles (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click on the map, or type the longitude and then the latitude, as in -0.34,39.47 [EPSG:4326].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closing radius of the mask (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Colour region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Colour tolerance (standard deviations)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Colours saved from earlier samples. With neither samples nor a library, each roof's colours are learned from the roof itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns, without a plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared with other plans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compute as GRASS r.sun does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compute only within</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes the tiles on a cluster, whose workers must see the tile folder under the same path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computing a year of sun and shade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constriction factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control net</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control points across the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control points along the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Convergence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Count shadows in the photo as roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Count the roofs too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Daily global horizontal irradiation from January to December, such as 2.8; 3.5; 4.8; … With neither this nor a weather file the sky is clear all year, which gives an upper bound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Daily mean instead of the total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Daily mean of days {first} to {last}. Sky: {sky}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Damps the swarm. The published method uses 0.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Day 1 is 1 January.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>December</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>December (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degree across the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degree along the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degree {degree} needs at least {needed} control points {way}, but there are {points}. Add control points or lower the degree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diagonal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diffuse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diffuse light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of its length (° from true north)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of the rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Directions of the racks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance between aisles (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Divides the irradiation and the hours of sun by the number of days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Download weather</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downloads a typical year of hourly weather from PVGIS, a free service of the European Commission. Give the file to the other algorithms as their weather file. It already allows for the shade of hills. Only the location is sent, through QGIS's network settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downloads the Python packages that Heliotect needs and this QGIS lacks, into the folder heliotect-packages of your QGIS profile. It needs no administrator, and leaves QGIS's own numpy, scipy and GDAL as they are. While Heliotect is on, other plugins see the new packages too. To undo it, delete that folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each footprint, with its own fields, its totals, and a status that says why if it has no result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each is tried. Add low ones, such as 10; 15, for more panels and less wind load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each is tried. α faces the side of the roof that is nearest the equator's direction, and β the next nearest. East–west racks stand back to back, with no gap for shade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each panel in 3D, with its yield in shade. A building's best N panels have the ranks 1 to N.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each roof then gets the module that suits it best, as published.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each stands in the middle of a cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each wall that is open to the air, as an upright polygon: a line on the map, a wall in the 3D view.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East is 90, south 180 and west 270. If not set: the half circle that faces the equator, and every aspect within the tropics.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East-west racks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East–west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elevation of the floor (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy (kWh a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy by month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error of the fit (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimate (kWh a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every count in {file} is 0. Ask for at least one building.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every layout tried on each roof, with its estimate. The best few are computed panel by panel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every panel would yield too little</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Facades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Facades: {count}. Sunlight: {kwh} kWh in {period}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Facet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Facets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Facing the equator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Far horizon file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Favours a smaller, calmer shell. At 1, each 1 % more surface must improve the sun by 1 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>February</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>February (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewest panels in an array</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field with heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field with the neighbours' heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill holes in the mask under (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Final plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the roof planes of {count:,} buildings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the suitable areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds bare roof by its colour, and leaves chimneys, skylights and clutter as holes. With footprints alone, each roof's colours are learned from the roof itself. With samples or a library, only their colours count as roof. Without footprints the whole photo is searched, and streets of a roof's colour are found too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the broad shape with few control points first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the smooth roof over a plan that takes the least sun, for comfort, or the most, for panels. Set the supports and the heights, and ask for a volume, a headroom or a slope to make it a design. The shell shades itself, and a surface model adds the shade of its neighbours. The report compares the result with a flat roof.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the sunlight on every wall of a layer of buildings, by wall or by storey, with the shadows that they cast on themselves and on each other. A shared wall gets nothing where it is covered. Buildings are taken as flat-topped blocks on level ground. It also scores a plan drawn by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finish with a local search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First day (1 to 365)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat on a pitched roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat or facing the sun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Folder for the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Folder that keeps finished tiles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Follows the slope of the score to the nearest optimum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Footprints, or cadastral building parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a file that does not state it. Without a statement, heights are taken in the unit of the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For buildings that differ: the columns width, depth and height in metres, and count and name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For comparing with r.sun: its clear sky, time steps and slopes. As in r.sun, the weather is ignored, nothing blocks diffuse light, and the grid's north is taken for true north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each control net. The published method uses 10.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For example 'Mine: 1 12 23; Theirs: 4 5 6'. Cells count row by row from the south-west, and the report shows their numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the buildings that have no value in the fields above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the period 'Chosen months', such as 6; 7; 8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the shade of buildings and trees, and for the height of surfaces that have none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Found with the same footprints. They help to tell small planes and shade from obstacles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 0 to 360 keeps every direction, and leaves the choice to the irradiation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a LiDAR point cloud, finds each roof's planes, its yearly irradiation with all shade, the panels that fit and what they yield.
Only the point cloud is needed. Footprints sharpen the roofs' edges, and an orthophoto shows skylights and clutter that LiDAR misses.
Give a weather file or monthly means before you quote a figure: without them the sky is clear all year, and the result is an upper bound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the front of one row to the front of the next; not for east–west racks. Left empty, the gap follows the IDAE rule for the latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the ground to the flat roof.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From wall to wall, also to the existing buildings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gain over '{plan}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gap between columns (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gap between rows on pitched roofs (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generates a quarter in Valencia to try the tools on, with flat blocks, houses, a tower and trees. It writes a point cloud, footprints, an orthophoto, roof samples, the true roof planes and monthly means of the weather. Nothing is downloaded, and the buildings do not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generations without change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give either a plan as a layer, or a location for a rectangle, but not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give footprints, roof samples or a library of roof colours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give two different aspects, or neither. From 0 to 360 keeps every direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Global irradiation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Goal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground albedo (0 to 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Groups of neighbouring panels that face the same way, with their energy by month.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height above the floor (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the supports (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights of the ground, buildings and trees. It should include all that shades the site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights, from above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heliotect has all the packages that it needs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heliotect needs these Python packages: {names}. To get them, run 'Install Python packages' (heliotect:installpackages) from the Processing Toolbox, or from the menu Plugins &gt; Heliotect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heliotect needs {names}, but an older version is already loaded. Restart QGIS. If this message returns, turn off the plugin that loads the older version.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heliotect needs {names}. The version in this QGIS is older, and replacing it could break QGIS. Install a newer QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest point (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizon directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizon files (*.csv *.json *.txt *.hor *.CSV *.JSON *.TXT)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hours of sun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many other good plans to look for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the light of the sky is spread over it. Heliotect's other tools use Perez's model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the panels are mounted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I agree to download and install the missing packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the unit of the irradiation: the total of the period, or the daily mean if that is chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the unit of the layer's CRS, unless the field's name ends in one, as height_m does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install Python packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install {names}, and the packages that they need?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installing the packages. This may take a few minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inverter, cables, dirt and ageing. Shade, heat and reflection are computed apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irradiation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irradiation (kWh/m² a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irradiation by month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irradiation over the period (kWh/m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Isotropic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It exceeds the limit of {count} surfaces or {area} m². Split it into several buildings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has a slope but no aspect. Add a field 'aspect', in degrees from north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has more values than the header has columns. With decimal commas, separate the columns with semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds for each existing building on its own. Left empty, the loss is only reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Iterations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its centre. Pick it on the map, or type longitude,latitude [EPSG:4326].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its colours are kept, and the samples are added to them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>JSON files (*.json)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <extracomment>Twelve words, separated by spaces.</extracomment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>January</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>January (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>July</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>July (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>June</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>June (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep obstacles that the closing covers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keeps the limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keeps the parts of roof planes that have a roof's colour, are flat or face the sun, stay clear of edges and obstacles, and get enough irradiation. The log gives the area left after each step.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kept free along eaves, verges, ridges and valleys. Local wind and fire rules may ask for more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kept free along edges, parapets and walls. Local wind and fire rules may ask for more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kept free around chimneys and other holes in a roof plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest shift of the photo (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last day (1 to 365)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude and longitude (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Laying out the panels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layouts tried</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lays a grid over a plot, and searches for the cells on which new buildings get the most sun on their facades. Existing neighbours cast shade, and the sun that they lose can be limited. The report sets the best plans beside rows, columns, a diagonal and any plans that you list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lays rows of PV panels on roof surfaces: on racks where the roof is flat, and in its plane where it is pitched. It tries every module, resting side, tilt and direction, and keeps what gives the most energy. Each panel gets its own yield, in the shade of the row in front and of the surface model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least irradiation (kWh/m² a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, it follows the IDAE rule. With 0.02 the rows close up into one block.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, the grid follows the plot's longest side. The buildings turn with it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of the rectangle (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length on the slope (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LiDAR points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LiDAR points per m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Library of roof colours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Library to extend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linke turbidity, as in r.sun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Listed plan {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Location</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long side (landscape)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Looking for obstacles in the orthophoto.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loss (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loss to shade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loss to shade (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lost to shade (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower than the minimum height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest yield of a panel (kWh/kWp a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lying on the roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Heliotect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a raster of the highest point in each cell: roofs, trees and ground, all that casts shade. Noise, wires and birds are left out, and gaps are filled. Heights are in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Making the surface model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maps the sunlight, in kWh/m², that each cell of a surface model gets in a year or in a range of days. Buildings and trees block both the sun and the sky. Give a weather file or monthly means: without them the sky is always clear, and the result is an upper bound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>March</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>March (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Margin without headroom (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask above the threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum slope (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>May</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>May (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean of the elite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean on the facades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Means from January to December, for the yield of panels where there is no weather file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure the sun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Medianera angle (°, east negative)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum distance between buildings (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum headroom (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum obstacle height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum plane area (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum roof height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum volume (m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Module</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Month {month}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monthly means of sunlight (kWh/m² a day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Months</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Months are whole numbers from 1 to 12, such as 6; 7; 8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More directions draw the shadows of thin objects more finely, and take longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More of them allow a more varied shape, and take longer. From 2 to 12.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More search more widely, and take longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most generations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mounting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves one building at a time while that helps. The published method does not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mutation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>N</source>
      <extracomment>North, on a map's arrow.</extracomment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Narrower rectangles are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Narrowest rectangle (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed only where the files state none, or a wrong one. It does not reproject the cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neighbouring buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neighbours assessed: {count}. Together they lose {lost} MWh, and none more than {worst}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neighbours lose (MWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neighbours' loss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No Dask scheduler answers at {address}. Check the address, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No building gets panels. The reasons are listed below.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No building has both a footprint and a height above ground. Check the layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No month is chosen. Choose at least one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No neighbour is near the plot, so the limit on their loss has no effect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No new building may overlap these.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No no-build area touches the plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No panels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No part of the roof is steeper.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No part of the roof is suitable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plan was found in which every neighbour loses at most {cap:g} % of its sun; the best reaches {least:.1f} %. Raise that limit, or use fewer or lower buildings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plane fits the roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No point cloud was given. Choose a LAS or LAZ file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No rectangle of {area:g} m² fits. Allow smaller ones, or lay panels on the areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No roof is suitable. The log shows which step left none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No roof points in the footprint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No roof sample lies on the orthophoto. Put points or polygons on its roofs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No room for an array of panels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No shell with supports at {support:g} m and a greatest height of {high:g} m can keep these limits: {limits}. Relax a limit, raise a height or add control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No sunlight reaches this place in the chosen period. Choose other months.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No surface model was given, so nothing around the shell shades it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No way was found to fit {count} buildings at a minimum distance of {distance:g} m: there is room for about {room}. Use fewer buildings or a smaller distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No weather was given, so the sky is clear all year: the results are an upper bound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No-build areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North, North-east, East, South-east, South, South-west, West, North-west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North-east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North-west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is downloaded without this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>November</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>November (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OBJ files (*.obj)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Obstacles and edges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>October</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>October (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the surface model, in metres on the ground. Half the size takes four times as long.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On a steeper roof the panels lie in its plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On rectangles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the whole area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On {finer} facets instead of {facets}, the optimum takes {score} {unit}: a change of {change}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One HTML file, which opens offline and prints well.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One facade for each storey of each wall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One for each control point, from 0.1 to 10. A heavy point pulls the surface closer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One of its roofs is longer than the limit of {limit} m. Split it, or check the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One polygon in 3D for each plane of a roof, with obstacles as holes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One polygon of any shape. Of several that do not touch, the largest is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One row for each module, with its name, watts, length, width and depth, and optionally its temperature coefficient. Without a table, five modules from 150 to 670 W are tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only part of the footprint has roof points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the best {count} buildings are drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the light of these months counts. Choose the winter's to favour sun when it is most wanted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the upper side counts. Sun on walls, or under a raised edge, is not in the figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only these buildings are analysed. Without them, buildings are outlined from the cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only what lies within these polygons is kept. Their holes are obstacles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open area (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open facade (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Optimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or a location</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or a table of sizes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or any polygons. Without Z, or fields 'slope' and 'aspect', they count as flat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or field with numbers of storeys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or field with the neighbours' numbers of storeys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or one height for all (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or one height for all neighbours (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or the location of a rectangle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or twelve monthly means of sunlight (kWh/m² a day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orientation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orthophoto</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Otherwise each piece is filled alone, as published, and its rows may shade those of the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outlining the buildings from their points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside the point cloud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PVGIS answered: {reason}. Check that the location is on land, with the longitude first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PVGIS is busy. Try again in a minute.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PVGIS, TMY, typical meteorological year, climate, EPW</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Packages installed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Panel layout and yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Panels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Panels that yield less are left out. Left empty, it is half that of an unshaded, level panel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Panels: {count}, with {kwp:.1f} kWp and {kwh:.0f} kWh a year. Sky: {sky}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Particles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Per m² of shell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Perez</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Place buildings for sun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane {plane} of building {building} is left out: its outline cannot be processed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planes lower than this above the ground around the building are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plans in each generation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plans to compare, by cell number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point classes of roofs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point cloud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point clouds (*.las *.laz *.LAS *.LAZ)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points or small polygons on bare roof, several for each colour. The optional fields roof_type and region name and group them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polish the result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons that are not roof, whatever their colour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons that are roof, whatever their colour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons, such as footprints. Everything outside them still casts its shadow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Power</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Power (W)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Power (kWp)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pull of a particle's best (c1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pull of the swarm's best (c2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Racks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank in the building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read {count:,} points, {density:.1f} per m².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads every LAS and LAZ file beside the chosen one, as one cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangles on roofs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangles within the suitable areas, numbered from north to south.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangles: {count}, with {area:.0f} m², {share:.0f} % of the suitable area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reflected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reindl</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resting side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resting sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rhino file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rhino files (*.3dm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof area (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof colours (*.json *.JSON)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof colours (*.json)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof colours from samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof mask from an orthophoto</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof planes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof planes need their footprints. Give those too, or leave the planes out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof that gets less is left out. If not set: the lower of 1,000 kWh/m² and 70 % of what the site's best unshaded plane gets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof type {type}, region {region}: {count} pixels, mean RGB {colour}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof types and their colour regions, as JSON.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof with nothing on it, with obstacles as holes. Roof beyond the photo is kept, as not judged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roofs count as flat up to (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roofs found by colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rooftop PV</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rooftop PV potential</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rooftop PV, stage by stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rotation of the grid (° clockwise from true north)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row pitch (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row pitch of the racks (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows, without a plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runner-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runner-up {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runners-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saves the colours under points or polygons that you put on roofs, as a library for the roof mask. Sample each kind of roof in several places, away from chimneys and edges. A library can be extended later, and suits other photos of the same flight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search from coarse to fine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>September</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>September (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setback (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setback from the edges of flat roofs (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setback from the edges of pitched roofs (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shadow distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shapes tried</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the elite (0 to 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share that the photo covers (0 to 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shares of the installed power.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shell roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shell roof optimiser</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short side (portrait)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site plan for sunlit facades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Six instants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky view factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky: {sky}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky: {sky}, with {total:.0f} kWh/m² a year on open, level ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky: {sky}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky: {sky}. Period: {period}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky: {sky}. The sum of six instants: 9:00, 12:00 and 15:00 solar time on 1 January and 1 July, from the mean days of those months. Each counts as one hour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky: {sky}. The sum over a whole year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sky: {sky}. The sum over these months: {months}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slope (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller groups of neighbouring panels are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller pieces are dropped, unless they are most of their footprint.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller pieces are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller planes are left out. The area is measured on the slope.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller rectangles are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller things on a roof are not obstacles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smallest patch of colour (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smallest rectangle (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smallest roof in the mask (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smallest speck of colour (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smallest suitable area (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smoothing of the photo (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solar design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solar irradiation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some Python packages are missing or too old: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>South</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>South-east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>South-west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Split the walls by storey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Splits each roof into planes, with their slope, aspect and area. Chimneys, parapets and overhanging trees are left as holes. Each building gets a status, which says why if it has no planes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spread out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steeper planes get no panels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steepest (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steepest roof for racks (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steepest suitable slope (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey (0: the whole wall)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suitable area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suitable area (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suitable area per kWp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suitable areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suitable areas, rectangles or any polygons. Without Z, or fields 'slope' and 'aspect', they count as flat. Those with the same 'building_id' are one building. No margin is left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suitable aspects clockwise to (° from north)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suitable aspects from (° from north)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sun ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sun on a flat roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sun on facades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sun on the optimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sun on the roof ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sun, from above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight after (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight before (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight on the facade (kWh/m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight on the facades (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight on the roof (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight on the whole plan (kWh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Supports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface model of the surroundings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surfaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surfaces overlap on {area:.0f} m². There, only the highest or the first gets panels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>System losses (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of PV modules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tables (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tall buildings lean in an orthophoto. The photo is moved by up to this much, for each building, until it lines up with the roof planes or the footprint. 0 leaves it in place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain model for the far horizon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS {name} distorts shapes at this place. Check that it is the data's true CRS, and reproject the data to a local one, such as its UTM zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS {name} is not known. Give the data's CRS, for example EPSG:25830.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Linke turbidity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python of this QGIS has no pip, the program that installs packages. Add python3-pip with your system's package manager (on Windows, the OSGeo4W setup), and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python program of this QGIS was not found in {folder}. Install QGIS again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The address of PVGIS must begin with https:// or http://.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The air temperature in °C</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The albedo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The aspect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The beam outside the atmosphere is used, and the weather is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best gains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best plan, with heights for the 3D view.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best plans, which live on unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building depth (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building width (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The buildings of other good plans, each clearly unlike the rest. Filter by the field 'plan'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The buildings, by cell number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cap on the neighbours' loss needs more than the limit of {limit:,.0f} MB. Use fewer neighbours, fewer sizes or larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell of the rectangles' grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell size (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The clearance around obstacles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The closing radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cloud spans {width:,.0f} by {height:,.0f} m, more than the limit of {limit:,} cells. Use larger cells, or remove the tiles or stray points that lie far from the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cluster has no workers yet. The run waits for one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cluster lost a tile ({reason}). Check its workers and their memory, and run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The colour tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column '{column}' is empty. Fill it in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns '{first}' and '{second}' mean the same. Remove or rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The constriction factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The count {count:g} is not a whole number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The curves show the quick estimate that guides the search.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The data's CRS, {name}, is in degrees or is not a map projection. Reproject the data to a projected CRS, such as its UTM zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The degree {way}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The degrees, knots, control points and weights of the surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The depth {value:g} has no clear unit. State it in the header, as in 'depth (mm)'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The distance between aisles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The download from {host} failed ({reason}). Check the connection and QGIS's network settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The elite's share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The exact surface and the plan's outline. It needs the Python package rhino3dm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The existing buildings near the plot, with the sun that the best plan takes from each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The facets for CAD, in metres from the centre of the plan, with z up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The far horizon from the terrain model rises to {degrees:.1f}°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The far horizon from {file} rises to {degrees:.1f}°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field '{field}' of {name} is read as a number of storeys of {height:g} m each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field '{field}' of {name} is read in units of {unit:.4g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floor is at an elevation of {level} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floor's elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The folder {folder} holds no LAS or LAZ file. Choose the folder with the tiles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The footprint has no usable geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The footprints hold no usable polygon. Choose another layer, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gap between columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gap between rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid has {rows} rows and {columns} columns; a building may stand on {usable} cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid lies at {place}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid would have {count:,.0f} cells, and the limit is {limit:,}. Use larger cells or a smaller plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid's rotation (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid, with the cell numbers by which plans are listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The haze of r.sun's clear sky: about 2 in mountains and 4 in cities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The headroom's margin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The headroom's margin, {margin:g} m, leaves nothing of the plan. Make it narrower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height is missing. Give it in a column 'height', or in a column 'storeys'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height of roofs, trees and ground, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights of {name} are missing. Choose a field with heights or with numbers of storeys, or give one height for all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights of {name} are missing: the field '{field}' holds no usable value. Choose another field, or give one height for all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The largest volume within reach is about {volume:g} m³.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer of surfaces has no polygons. Choose another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least distance from a wall to the plot's boundary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least irradiation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least irradiation is {value:.0f} kWh/m².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least sun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least sun keeps a building cool; the most sun suits solar panels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The library has more colour regions than the limit of {limit}. Give samples of a like colour the same roof type and region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The light that each cell gets from an even sky: 1 on open, level ground, and 0 in the dark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longest that a block of panels may be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lowest height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lowest height, {low:g} m, must be below the greatest height, {high:g} m, or the roof has no room to take a shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lowest yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mask is clipped to them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The maximum slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean number of buildings that move at random in a new plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The memory ran out. Close other programs, or use larger cells or a smaller area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum headroom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum headroom, {headroom:g} m, is above the greatest height, {high:g} m. Change one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum headroom, {headroom:g} m, is above the supports, at {support:g} m. Raise the supports, or set a margin along the outline where headroom is not needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum plane area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum roof height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The module's depth in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The module's length in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The module's width in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The monthly means of sunlight are higher in winter than in summer at latitude {latitude:.1f}°. Check that they run from January to December, and are for this hemisphere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The monthly means of sunlight do not fit latitude {latitude:.1f}°. Give each month's daily mean on the horizontal in kWh/m²: here their average should be between {low:.1f} and {high:.1f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The monthly values were read as {unit}, which gives {total:.0f} kWh/m² a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most sun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most sun that any neighbour may lose (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most that a neighbour may lose (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mutation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The narrowest rectangle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The neighbour that loses most loses {loss:.1f} % of its sun.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The neighbours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The neighbours hide the whole sky. Check the floor's elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number and the sizes of the buildings come from {file}: {count} buildings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of cells from south to north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of cells from west to east.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of control points {way}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of different sizes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of facets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of generations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of generations without change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of horizon directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of iterations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of panels in an array</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of particles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of runners-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of tilts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The obstacle height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The optimum in perspective</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The optimum is no better than a flat roof: it takes {score}, and the flat roof {flat}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The optimum takes {gain} less sun than a flat roof: {score} against {flat}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The optimum takes {gain} more sun than a flat roof: {score} against {flat}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The orthophoto has {columns} × {rows} pixels, and the limit for a mask is {limit} each way. Clip it to the area of interest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The orthophoto must be 8-bit rows × columns × RGB, with its west, south, east and north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The orthophoto's pixels measure {size:.3g} m, but must be between {low:g} and {high:g} m. Check its CRS, or use another photo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The packages could not be installed ({reason}). Nothing was changed. Check the internet connection, the proxy in QGIS's options and the free disk space.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The packages do not fit this QGIS ({reason}). Nothing was changed. Install a newer QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parts of the roof planes where panels may stand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The period 'Chosen months' and the list of months go together. Set both, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The photo's largest shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The photo's smoothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan '{name}' lists a cell that the grid does not have. Use 1 to {cells}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan '{name}' lists a cell twice. Give each building a cell of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan '{name}' lists {given} cells. It needs one for each of the {count} buildings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan has no area: it is empty, a point or a line. Draw a polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan has {count} separate parts. The shell covers only the largest, {area:.1f} of {total:.1f} m²; select another part to cover that one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan is {length:.0f} m across, and the limit is {limit:g} m a side. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan's length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan's outline has {count} corners, and the limit is {limit}. Simplify it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan's outline is too intricate to cut into facets. Simplify it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan's rotation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan's width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan, about {length:.3g} by {width:.3g} m, is too small or too thin to carry a shell. Check the drawing and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plot has no area. Draw it as a polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plot is missing. Choose a polygon layer, or a location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point ({x:.0f}, {y:.0f}) lies outside the CRS {name}. Give the data's true CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point cloud is {file}. The monthly means of sunlight are {means}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point cloud states no usable CRS, so it takes that of the footprints, {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {file} lie scattered over more than {limit:,.0f} km². It is probably damaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The published method uses 1.4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pull of a particle's best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pull of the swarm's best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reply is not a whole weather file. Check the address and the network, and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof classes must be whole numbers from 0 to 255, such as 6.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof could not be analysed; see the log</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof planes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof planes lie about {gap:.1f} m off the surface model, so they were laid on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof stays at least this far above the floor, except within the margin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof stays at the supports' height there, and is free elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof's facets in 3D, with the sun on each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The row pitch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The row pitch is {pitch:g} m, but the shallowest row is {depth:.2f} m deep. The pitch runs from the front of one row to the front of the next: give a larger one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same inputs and seed give the same plans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same inputs and seed give the same roof.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample would replace {file}. Choose an empty folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The score changes by {change} on four times as many facets, so the facets are too coarse for this shape. Use more facets, or fewer control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search scored {plans} plans, and settled after {generations} generations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search scored {plans} plans, and was stopped at its limit of {generations} generations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search stops here in any case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search stops once the elite's mean has stayed the same for so many generations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The setback (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The setback from the edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shadow distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shape is not checked for strength or drainage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shapes in the swarm. The published method uses 5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of light that the surroundings reflect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of system losses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shell in perspective, beside a flat roof and the random start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shell takes less sun per m² only because it is larger: in total it takes more than a flat roof. To keep heat out, minimise the total.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The side of the module that runs along the row. Each is tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sides of a rectangle are multiples of this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The six instants are 9:00, 12:00 and 15:00 solar time on 1 January and 1 July.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sky of the published method. It serves to compare plans; real walls get far less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The skyline of distant hills: PVGIS's horizon file, or azimuths from north and elevations in degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The slope of a flat roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smallest hole in the mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smallest patch of colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smallest rectangle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smallest roof in the mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smallest speck of colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smallest suitable area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The spacing of the places that are tried. It must be at least a building's longer side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The steepest roof for racks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The steepest suitable slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The storey height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The storeys above ground, for buildings with no height. Cadastral GML needs no choice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sun does not rise here in the chosen months.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sun does not rise here in the chosen months. Choose other months.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sun that the best plan takes from each</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sunlight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sunlight in {file} is {share:.0%} of that outside the atmosphere, which no climate gives. Check that it is in W/m².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sunlight of month {month} is 0. Give a value for every month.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sunlight of month {month}, {mean:.2f} kWh/m² a day, is too much for latitude {latitude:.1f}°, where {most:.2f} reach the top of the atmosphere. Give values for the horizontal, from January on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sunniest roofs have {value:g} in {name}, which cannot be kWh/m² a year. Choose a yearly irradiation raster, or set the least irradiation in this raster's own unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The supports hold every control point, so the roof cannot move. Add control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The supports, at {support:g} m, must lie between the lowest height, {low:g} m, and the greatest height, {high:g} m. Change one of the three.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface model has no heights under the plan. Give the floor's elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface model has {cells:,} cells, more than the limit of {limit:,}. Use larger cells or a smaller area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface model shades the shell, whose floor is at an elevation of {level} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface model spans {span:.0f} km, but all of it gets the sun and the weather of its middle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surfaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The system losses are a percentage: write 14 for 14 %, not 0.14.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The temperature coefficient per °C</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terrain model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terrain model has no height in the middle of the site. Use one that covers it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tiles in {folder} are damaged or come from a newer Heliotect. Update Heliotect, or choose an empty folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tilt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time between r.sun's sun positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time that each cell is out of the shade. Clouds are not counted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times in {file} are {minutes:.0f} minutes off the sun's, as its own light shows. They have been corrected, so that east and west get their true shares.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The total suits comfort. For panels, which are paid by area, choose per m².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit '{unit}' of the column '{column}' is not known. Use one of: {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weather file is used, and the monthly values are ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weather in {file} is from {distance:.0f} km away (latitude {latitude:.2f}, longitude {longitude:.2f}). The results hold only if the site's climate is the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weight on area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The width of the aisles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The width of the median filter, which evens out tiles and noise. 0 turns it off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The work and the outputs are in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no modules to choose from. Give a table with at least one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {count:,} facades, and the limit is {limit:,}. Use fewer buildings, or do not split the walls by storey.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {count} weights for {points} control points {way}. Give one each, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no surface model, so only the rows shade one another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These figures are an upper bound: they take the sky to be clear all year. Run again with a weather file or monthly means before you quote them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These figures are for the beam outside the atmosphere. They rank plans; real walls get far less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These packages are missing: {names}. To install them, tick '{label}' (CONSENT).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They cast shade, and the sun that they lose is reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This day is included. If it comes before the first day, the period spans the new year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This quarter is generated, not surveyed: its buildings do not exist. It is placed in Valencia (EPSG:25830). The monthly means of sunlight (kWh/m² a day) and of air temperature (°C), from January to December, are Valencia's, derived from PVGIS (EU JRC).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Those that lose most</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Three bands that add up to the irradiation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Threshold for the mask (kWh/m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tiles kept from an earlier run: {done} of {total}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt of east–west racks (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt, to the nearest 5°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilts of the racks (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time step, as in r.sun (hours)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total of days {first} to {last}. Sky: {sky}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Totals by building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True roof planes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns a grid to each suitable area and merges its whole cells into few, large rectangles. Each gets its length and width on the slope, and its medianera angle: how far its sides are turned from the direction of the equator, east negative and west positive.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns a number of storeys into a height, and a height into a number of storeys.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Twelve bands, from January to December. Each covers the chosen days of its month.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Twelve monthly air temperatures (°C)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two different modules are called '{name}'. Give each a name of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>US survey feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of the heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the beam outside the atmosphere instead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used if east–west is among the directions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used only with a location instead of a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Versions marked +present below are QGIS's own, and stay as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volume (m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weather and settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weather file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weather files (*.epw *.csv *.json *.EPW *.CSV *.JSON)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight on surface area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weights across the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weights along the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>West</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What differs from a roof's colours is kept free. Roofs outside the photo are judged without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What stands this far out of a plane is cut out of it. A noisy point cloud raises the limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the figures leave out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where to lay the rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole areas take more panels. The published method first cuts the areas into rectangles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of maintenance aisles (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of the rectangle (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width on the slope (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With a roof's colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With enough irradiation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With samples or a library: chimneys and skylights are cut out again after gaps are closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With samples or a library: gaps up to twice this wide are closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With samples or a library: how far from a region's mean a colour may lie.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With samples or a library: smaller patches are dropped once the narrow gaps are closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With samples or a library: smaller specks are dropped before gaps are closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within footprints, a large dark patch that may be the roof in shade is not an obstacle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a plot: the middle of a grid of rows and columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without it, shade is not taken into account. Roof where it has no value is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without it, the lowest part of the surface model under the plan, or else zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without slivers and specks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst loss (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yearly energy of each building. The best carry their numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yearly irradiation on the horizontal (kWh/m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yearly kWh/m² on every surface, with shade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>across the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>along the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>beam outside the atmosphere (for comparing plans, not a real irradiation)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>clear sky (an upper bound: real weather gives less)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>daily means in MJ/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>daily means in Wh/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>en</source>
      <extracomment>The code of this catalogue's language. It sets the decimal mark.</extracomment>
      <translation>es</translation>
    </message>
    <message>
      <source>install, packages, dependencies, pip, laspy, pvlib, shapely</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kWh/m² on the sloping surface of each cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>latitude {latitude:.4f}, longitude {longitude:.4f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lidar,las,laz,dsm,height,raster,point cloud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lidar,roof,plane,slope,aspect,segmentation,building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>maximum slope {value:g}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>minimum headroom {value:g} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>minimum volume {value:g} m³</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>monthly means</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>monthly totals in MJ/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>monthly totals in Wh/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>monthly totals in kWh/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>orthophoto, colour, color, mask, obstacles, skylights, chimneys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>orthophoto, colour, color, samples, library, roof type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>r.sun's clear sky (an upper bound: real weather gives less)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>radiation, insolation, sun, shadow, r.sun, sky view factor, hours of sun, DSM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sample, example, demo, tutorial, test data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shell, roof, NURBS, form finding, canopy, vault, dome, optimise, optimize, particle swarm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solar, facade, wall, irradiation, shadow, storey, cadastre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solar, photovoltaic, PV, panel, module, layout, yield, shade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solar, roof, rectangle, grid, medianera</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solar, roof, suitable, usable, filter, setback, threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solar, site plan, urban design, facade, layout, genetic algorithm, optimise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solar,photovoltaic,pv,roof,lidar,panel,irradiation,yield,kwh,city</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the footprints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the irradiation raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the orthophoto</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the surface model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the whole year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>weather file {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{area:.0f} m² of roof are left out because the irradiation raster has no value there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} roof planes, {area:,.0f} m² in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} buildings do not fit: the plot has {room} cells where one may stand. Use fewer or smaller buildings, smaller cells or a smaller setback.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} buildings of {width:g} × {depth:g} m do not fit: the plot has {room} cells where one may stand. Use fewer or smaller buildings, smaller cells or a smaller setback.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} roof samples are not on the orthophoto, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be read ({reason}). Check the path and its permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be read as a table. Save it as CSV or XLSX.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} claims {count:,} points, and the limit is {limit:,}. It is probably damaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} could not be written ({reason}). Check the free disk space and the permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} covers only {hours} of a year's 8760 hours. Use a file with a whole year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not exist. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no CRS. Give its CRS, for example EPSG:25830, or add footprints that lie over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no air temperatures, so {degrees:g} °C is assumed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no building points (class {wanted}); its classes are {found}. Add footprints, or name the class that holds the roofs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no column for: {missing}. It needs a header row with the columns {all}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no points and is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no rows below its header. Add at least one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no usable points. Choose another cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds more than one year. Use a typical year, or a single one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds no colours. Build it again from samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds the irradiance on one tilted plane, which says nothing of other planes. Download a typical meteorological year (TMY) from PVGIS instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a module table of version {version}. Update Heliotect to read it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a table of buildings of version {version}. Update Heliotect to read it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is beyond the limit of {lines} lines or {size} MB. Keep only the rows you need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is cut off or damaged. Download or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is damaged or has been edited ({reason}). Download it again, and use it unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is empty. It needs a header row with the columns {all}, and rows below it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is given both for '{first}' and for '{second}'. Choose another output file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is larger than the limit of {limit} MB. Check that it is the right file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a LAS or LAZ file. Choose a point cloud, or download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a library of roof colours, or is damaged. Build it again from samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a weather file that Heliotect reads. Use an EPW, a PVGIS typical year or a TMY3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a whole horizon. Use PVGIS's horizon file, or two columns in degrees: the azimuth from north, all the way round, and the elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} lacks the sunlight of {hours} daylight hours, which were filled in from the days around.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} lacks the sunlight of {hours} daylight hours. Use a file with a whole year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states a CRS that is not known ({crs}). Give its CRS, for example EPSG:25830.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} was saved by a newer Heliotect, in format {version}. Update the plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}, line {line}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} do not overlap: the first covers {first_extent}, the second {second_extent}. Check that they show the same place and that each has the right CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} state different CRSs. Reproject one of them, or give the CRS if they really share it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label} is missing. Choose a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label}: {value} cannot be opened. Check the path and the format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be read to its end. Download or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} does not state the site's best plane, so its sunniest roofs stand in for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no CRS. Set it in the layer's properties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no features, and is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no features. Choose another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no field '{field}'. Choose one of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no heights in the area to compute. Check its no-data value and its extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no polygon with an area. Draw the plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has {count} monthly values, but needs 12, from January to December. Separate them with semicolons, as in 2,8; 3,5; 4,8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is a picture, not a model of heights. Choose a raster with heights in its first band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a colour photo. Choose an orthophoto with red, green and blue bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a raster file. Export it as a GeoTIFF and use that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not georeferenced. Put its world file beside it, or export it as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not the total irradiation of a whole year. Compute the irradiation again for days 1 to 365, without the daily mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value:g}, but must be at least {low:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value:g}, but must be between {low:g} and {high:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} of month {month}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, feature {number}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{plan} (breaks the rules)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{plan}: {kwh} kWh in {period}, on the cells {cells}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{sizes} different sizes on {cells:,} cells need {needed:,.0f} MB, and the limit is {limit:,.0f} MB. Use fewer sizes or larger cells.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
