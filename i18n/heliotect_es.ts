<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Heliotect</name>
    <message>
      <source>'{entry}' is not a share. Name each member once, as in 1: 50; 2: 30; 7: 20.</source>
      <translation>'{entry}' no es un coeficiente de reparto. Nombre a cada miembro una vez, como en 1: 50; 2: 30; 7: 20.</translation>
    </message>
    <message>
      <source>'{text}' is not a cell number. Write each plan like 'My plan: 1 12 23'.</source>
      <translation>«{text}» no es un número de celda. Escriba cada propuesta así: «Mi propuesta: 1 12 23».</translation>
    </message>
    <message>
      <source>'{text}' is not a date. Write it like 2025-09-21 14:00.</source>
      <translation>«{text}» no es una fecha. Escríbala como 2025-09-21 14:00.</translation>
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 2.5 or 2,5.</source>
      <translation>«{text}» no es un número. Escríbalo como 2,5 o 2.5.</translation>
    </message>
    <message>
      <source>'{text}' is not a time of day. Write it like the others.</source>
      <translation>«{text}» no es una hora. Escríbala como las demás.</translation>
    </message>
    <message>
      <source>0 … 360, with south at 180</source>
      <translation>0 … 360, con el sur en 180</translation>
    </message>
    <message>
      <source>1 gives folds, 2 and 3 smooth curves. It must be below the number of control points.</source>
      <translation>1 da pliegues; 2 y 3, curvas suaves. Debe ser menor que el número de puntos de control.</translation>
    </message>
    <message>
      <source>1 on bare roof, 0 elsewhere on the photo.</source>
      <translation>1 en la cubierta libre y 0 en el resto de la foto.</translation>
    </message>
    <message>
      <source>1 where the irradiation reaches the threshold, else 0.</source>
      <translation>1 donde la irradiación alcanza el umbral y 0 en el resto.</translation>
    </message>
    <message>
      <source>1.2° is a fall of about 2 %. Only crowns and ridges may be gentler.</source>
      <translation>1,2° es una pendiente de un 2 %, aproximadamente. Solo las cimas y las cumbreras pueden ser más suaves.</translation>
    </message>
    <message>
      <source>20 % higher</source>
      <translation>Un 20 % más altos</translation>
    </message>
    <message>
      <source>20 % lower</source>
      <translation>Un 20 % más bajos</translation>
    </message>
    <message>
      <source>3D buildings: CityJSON, CityGML or a layer.</source>
      <translation>Edificios 3D: CityJSON, CityGML o una capa.</translation>
    </message>
    <message>
      <source>3D city model, in place of the cloud</source>
      <translation>Modelo 3D de ciudad, en lugar de la nube</translation>
    </message>
    <message>
      <source>A LAS, LAZ or COPC file, a virtual point cloud, or the path of a folder of tiles.</source>
      <translation>Un archivo LAS, LAZ o COPC, una nube de puntos virtual o la ruta de una carpeta de teselas.</translation>
    </message>
    <message>
      <source>A Rhino file needs the Python package rhino3dm. Run 'Install Python packages' with 'Also install rhino3dm' ticked, or skip that output.</source>
      <translation>Un archivo de Rhino requiere el paquete de Python rhino3dm. Ejecute «Instalar paquetes de Python» con «Instalar también rhino3dm» marcado, u omita esa salida.</translation>
    </message>
    <message>
      <source>A building has those of its sunniest facade, at the ground floor.</source>
      <translation>Un edificio tiene las de su fachada más soleada, en planta baja.</translation>
    </message>
    <message>
      <source>A building may stand here (1: yes)</source>
      <translation>Admite un edificio (1: sí)</translation>
    </message>
    <message>
      <source>A building runs far beyond the area, and may be cut off. Draw the area around all of it.</source>
      <translation>Un edificio se extiende mucho más allá de la zona y puede quedar cortado. Dibuje la zona alrededor de todo él.</translation>
    </message>
    <message>
      <source>A building with a side of {side:g} m is larger than its cell of {cell:g} m. Use larger cells or smaller buildings, or place them anywhere on the plot.</source>
      <translation>Un edificio con un lado de {side:g} m es mayor que su celda de {cell:g} m. Use celdas mayores o edificios menores, o colóquelos en cualquier lugar de la parcela.</translation>
    </message>
    <message>
      <source>A building's kWp for each kW of its inverters, often 1.1 to 1.3. What the inverters cannot pass in an hour is lost. Left empty, nothing is clipped.</source>
      <translation>Los kWp de un edificio por cada kW de sus inversores, a menudo de 1,1 a 1,3. Lo que los inversores no pueden entregar en una hora se pierde. Si se deja vacío, no se recorta nada.</translation>
    </message>
    <message>
      <source>A clear sky all year</source>
      <translation>Cielo despejado todo el año</translation>
    </message>
    <message>
      <source>A cluster needs the Python package 'distributed'. Install it, or leave the address empty.</source>
      <translation>Un clúster requiere el paquete de Python «distributed». Instálelo o deje vacía la dirección.</translation>
    </message>
    <message>
      <source>A coarse model of the hills around the site, in any CRS. They are seen from the site's middle.</source>
      <translation>Un modelo de baja resolución del relieve que rodea el emplazamiento, en cualquier SRC. El relieve se observa desde el centro del emplazamiento.</translation>
    </message>
    <message>
      <source>A control point's weight</source>
      <translation>El peso de un punto de control</translation>
    </message>
    <message>
      <source>A field of the footprints that holds home, office, shop or plant.</source>
      <translation>Un campo de las huellas que contenga home (vivienda), office (oficina), shop (comercio) o plant (industria).</translation>
    </message>
    <message>
      <source>A field of the footprints, such as the CUPS. Left empty, meters are matched to 'building_id'.</source>
      <translation>Un campo de las huellas, como el CUPS. Si se deja vacío, los contadores se asocian por 'building_id'.</translation>
    </message>
    <message>
      <source>A field of the footprints. It serves the buildings that have no meter.</source>
      <translation>Un campo de las huellas. Sirve para los edificios que no tienen contador.</translation>
    </message>
    <message>
      <source>A file could not be read or written: {reason}. Check the disk space and the permissions.</source>
      <translation>No se ha podido leer o escribir un archivo: {reason}. Compruebe el espacio en disco y los permisos.</translation>
    </message>
    <message>
      <source>A file with the skyline of distant hills.</source>
      <translation>Un archivo con el horizonte de los montes lejanos.</translation>
    </message>
    <message>
      <source>A flat roof at the height of the supports does not keep the limits.</source>
      <translation>Una cubierta plana a la altura de los apoyos no cumple los límites.</translation>
    </message>
    <message>
      <source>A flat roof is suitable whichever way it drains.</source>
      <translation>Una cubierta plana es apta, desagüe hacia donde desagüe.</translation>
    </message>
    <message>
      <source>A generated quarter: its buildings do not exist.</source>
      <translation>Un barrio generado: sus edificios no existen.</translation>
    </message>
    <message>
      <source>A georeferenced photo.</source>
      <translation>Una foto georreferenciada.</translation>
    </message>
    <message>
      <source>A label, such as € or USD. Nothing is converted.</source>
      <translation>Una etiqueta, como € o USD. No se convierte nada.</translation>
    </message>
    <message>
      <source>A library of roof colours.</source>
      <translation>Una biblioteca de colores de cubierta.</translation>
    </message>
    <message>
      <source>A member of the front, or weight as a third objective, needs the trade-off. Turn it on.</source>
      <translation>Un miembro del frente, o el peso como tercer objetivo, requiere el compromiso entre sol y rigidez. Actívelo.</translation>
    </message>
    <message>
      <source>A meter file.</source>
      <translation>Un archivo del contador.</translation>
    </message>
    <message>
      <source>A module of {length:g} × {width:g} m cannot give {watts:g} W: modules give {low:g} to {high:g} W per m². Check the power, the sizes and their units.</source>
      <translation>Un módulo de {length:g} × {width:g} m no puede dar {watts:g} W: los módulos dan de {low:g} a {high:g} W por m². Compruebe la potencia, las medidas y sus unidades.</translation>
    </message>
    <message>
      <source>A monthly credit cannot exceed the cost of that month's imports, as in Spain. With net metering, exports cancel the year's imports at the full price, and the rest gets the export price.</source>
      <translation>La compensación mensual no puede superar el coste de la energía tomada de la red ese mes, como en España. Con balance neto, los excedentes cancelan el consumo de red del año al precio completo, y el resto se paga al precio de los excedentes.</translation>
    </message>
    <message>
      <source>A neighbour loses at most</source>
      <translation>Pérdida máxima de un vecino</translation>
    </message>
    <message>
      <source>A number, or the name of a field of the footprints or surfaces. Heavier mountings are left out. This screens by typical loads, and is no structural check.</source>
      <translation>Un número, o el nombre de un campo de las huellas o de las superficies. Se excluyen los montajes más pesados. Es una criba con cargas típicas, no una comprobación estructural.</translation>
    </message>
    <message>
      <source>A panel must yield {least} kWh/kWp in its shade.</source>
      <translation>Cada panel debe producir {least} kWh/kWp con sus sombras.</translation>
    </message>
    <message>
      <source>A part of the map could not be loaded. Check the connection, and reload the page.</source>
      <translation>No se pudo cargar una parte del mapa. Compruebe la conexión y vuelva a cargar la página.</translation>
    </message>
    <message>
      <source>A plan of {area} m² at latitude {latitude}°, longitude {longitude}°</source>
      <translation>Una planta de {area} m² en latitud {latitude}° y longitud {longitude}°</translation>
    </message>
    <message>
      <source>A polygon for each panel, with the fields watts, tilt and azimuth.</source>
      <translation>Un polígono por panel, con los campos watts, tilt y azimuth.</translation>
    </message>
    <message>
      <source>A price of {price:g} for each kWh would pay for the panels within months. Write 0.25 for 25 cents, or for 250 a MWh. In a currency of small units, give the cost per kWp in it too.</source>
      <translation>Con un precio de {price:g} por kWh los paneles se pagarían en meses. Escriba 0,25 para 25 céntimos o para 250 por MWh. En una moneda de unidades pequeñas, indique también en ella el coste por kWp.</translation>
    </message>
    <message>
      <source>A raster of heights, in place of the cloud.</source>
      <translation>Un ráster de alturas, en lugar de la nube.</translation>
    </message>
    <message>
      <source>A raster of the ground's heights.</source>
      <translation>Un ráster de las alturas del terreno.</translation>
    </message>
    <message>
      <source>A raster of yearly kWh/m².</source>
      <translation>Un ráster de kWh/m² anuales.</translation>
    </message>
    <message>
      <source>A raster would replace all that {file} holds. Write a .tif.</source>
      <translation>Un ráster sustituiría todo lo que contiene {file}. Escriba un .tif.</translation>
    </message>
    <message>
      <source>A setback of {setback:g} m leaves nothing of the plot. Use a smaller one.</source>
      <translation>Un retranqueo de {setback:g} m no deja nada de la parcela. Use uno menor.</translation>
    </message>
    <message>
      <source>A shadow distance of {distance:g} m spans more than the limit of {limit} cells. Shorten it, or use a surface model with larger cells.</source>
      <translation>Un alcance de las sombras de {distance:g} m supera el límite de {limit} celdas. Redúzcalo o use un modelo de superficie con celdas más grandes.</translation>
    </message>
    <message>
      <source>A sky that is clear all year would overstate the savings, so it is not priced. Give a weather file, or twelve monthly means of sunlight.</source>
      <translation>Un cielo despejado todo el año exageraría el ahorro, así que no se valora. Indique un archivo meteorológico o doce medias mensuales de radiación.</translation>
    </message>
    <message>
      <source>A standard profile is the mean of many buildings, and smoother than any one. It overstates what a single home uses of its own panels; a meter file does not.</source>
      <translation>Un perfil estándar es la media de muchos edificios y es más suave que el de cualquiera de ellos. Exagera lo que una sola vivienda aprovecha de sus paneles; un archivo del contador, no.</translation>
    </message>
    <message>
      <source>A strip along the outline where the roof may come down to low supports.</source>
      <translation>Una franja a lo largo del contorno en la que la cubierta puede descender hasta unos apoyos bajos.</translation>
    </message>
    <message>
      <source>A summer week</source>
      <translation>Una semana de verano</translation>
    </message>
    <message>
      <source>A surface model: the heights of the ground, buildings and trees.</source>
      <translation>Un modelo de superficie: las alturas del terreno, los edificios y los árboles.</translation>
    </message>
    <message>
      <source>A surface of {length:.0f} × {width:.0f} m is beyond the limit of {limit} grid cells. Check that the layer holds roofs and has the right CRS, or use larger cells.</source>
      <translation>Una superficie de {length:.0f} × {width:.0f} m supera el límite de {limit} celdas de cuadrícula. Compruebe que la capa contiene cubiertas y tiene el SRC correcto, o use celdas más grandes.</translation>
    </message>
    <message>
      <source>A table of PV modules.</source>
      <translation>Una tabla de módulos fotovoltaicos.</translation>
    </message>
    <message>
      <source>A table of prices by the hour.</source>
      <translation>Una tabla de precios por horas.</translation>
    </message>
    <message>
      <source>A table of the new buildings' sizes.</source>
      <translation>Una tabla con las dimensiones de los edificios nuevos.</translation>
    </message>
    <message>
      <source>A typical figure, the same for every building</source>
      <translation>Una cifra típica, igual para todos los edificios</translation>
    </message>
    <message>
      <source>A typical year, in the format that the file's extension names.</source>
      <translation>Un año típico, en el formato que indique la extensión del archivo.</translation>
    </message>
    <message>
      <source>A weather file, such as an EPW. With no weather or monthly means, figures are upper bounds.</source>
      <translation>Un archivo meteorológico, como un EPW. Sin él ni medias mensuales, las cifras son cotas superiores.</translation>
    </message>
    <message>
      <source>A web site on which residents find their roof.</source>
      <translation>Un sitio web en el que cada vecino encuentra su cubierta.</translation>
    </message>
    <message>
      <source>A winter week</source>
      <translation>Una semana de invierno</translation>
    </message>
    <message>
      <source>A worker cannot see {folder}. Keep the tiles in a folder that all share under one path.</source>
      <translation>Un nodo no puede ver {folder}. Guarde las teselas en una carpeta que todos compartan con la misma ruta.</translation>
    </message>
    <message>
      <source>A worker process crashed {count} times on the same tile, probably for lack of memory. Close other programs, or choose fewer workers.</source>
      <translation>Un proceso de cálculo falló {count} veces en la misma tesela, probablemente por falta de memoria. Cierre otros programas o elija menos procesos.</translation>
    </message>
    <message>
      <source>A worker process crashed. Its tile is tried again.</source>
      <translation>Un proceso de cálculo falló. Se vuelve a intentar su tesela.</translation>
    </message>
    <message>
      <source>A year of consumption as the utility gives it: Spain's distributors, Datadis, Enedis, or a time and kWh. With an id column it may hold many buildings.</source>
      <translation>Un año de consumo tal como lo da la compañía: distribuidoras españolas, Datadis, Enedis, o una fecha con hora y kWh. Con una columna de identificador puede contener muchos edificios.</translation>
    </message>
    <message>
      <source>A year of hourly weather</source>
      <translation>Un año de datos meteorológicos horarios</translation>
    </message>
    <message>
      <source>A year of times, or the 24 hours of a day, with a column 'price' and optionally 'export'. It takes the place of the single price.</source>
      <translation>Un año de fechas y horas, o las 24 horas de un día, con una columna 'precio' y, si se quiere, 'excedentes'. Sustituye al precio único.</translation>
    </message>
    <message>
      <source>A year of weather: EPW, TMY3, PVGIS, NSRDB, CTE .met, DWD .dat, or a table with the columns time and ghi, and optionally dni, dhi, temp_air and wind_speed.</source>
      <translation>Un año de datos meteorológicos: EPW, TMY3, PVGIS, NSRDB, .met del CTE, .dat del DWD, o una tabla con las columnas time y ghi y, si se quiere, dni, dhi, temp_air y wind_speed.</translation>
    </message>
    <message>
      <source>About this many triangles, up to 2000. The time grows with them.</source>
      <translation>Número aproximado de triángulos, hasta 2000. El tiempo de cálculo crece con ellos.</translation>
    </message>
    <message>
      <source>Above a slope of {slope}°, panels lie in the roof's plane.</source>
      <translation>Con más de {slope}° de pendiente, los paneles son coplanares.</translation>
    </message>
    <message>
      <source>Above inflation. It affects the net present value, and not the payback.</source>
      <translation>Por encima de la inflación. Afecta al valor actual neto y no al plazo de amortización.</translation>
    </message>
    <message>
      <source>Above the floor.</source>
      <translation>Sobre el suelo.</translation>
    </message>
    <message>
      <source>Above the floor. It bounds the control points, so the roof may stay well short of it.</source>
      <translation>Sobre el suelo. Limita los puntos de control, así que la cubierta puede quedarse lejos de este valor.</translation>
    </message>
    <message>
      <source>Across the building (β)</source>
      <translation>A lo ancho del edificio (β)</translation>
    </message>
    <message>
      <source>Add an online base map</source>
      <translation>Añadir un mapa base en línea</translation>
    </message>
    <message>
      <source>Added load</source>
      <translation>Carga añadida</translation>
    </message>
    <message>
      <source>Address of PVGIS</source>
      <translation>Dirección de PVGIS</translation>
    </message>
    <message>
      <source>Address of a Dask scheduler</source>
      <translation>Dirección de un planificador de Dask</translation>
    </message>
    <message>
      <source>Adds the light on the flat roofs to the total.</source>
      <translation>Suma al total la energía solar de las cubiertas planas.</translation>
    </message>
    <message>
      <source>Advanced options</source>
      <translation>Opciones avanzadas</translation>
    </message>
    <message>
      <source>After (MWh)</source>
      <translation>Después (MWh)</translation>
    </message>
    <message>
      <source>After a crash or a cancel, a run with the same folder goes on where it stopped.</source>
      <translation>Tras un fallo o una cancelación, una ejecución con la misma carpeta continúa donde se detuvo.</translation>
    </message>
    <message>
      <source>Against flat</source>
      <translation>Respecto a la plana</translation>
    </message>
    <message>
      <source>Aisles cross the rows, and run between rows that are closer than this. 0 leaves none.</source>
      <translation>Los pasillos cruzan las filas y discurren entre las que están a menos de esta distancia. Con 0 no se deja ninguno.</translation>
    </message>
    <message>
      <source>Align the rows across the pieces of a roof</source>
      <translation>Alinear las filas entre las partes de una cubierta</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Todos los archivos (*)</translation>
    </message>
    <message>
      <source>All of them must find a place.</source>
      <translation>Todos deben encontrar sitio.</translation>
    </message>
    <message>
      <source>All the packages are installed.</source>
      <translation>Todos los paquetes están instalados.</translation>
    </message>
    <message>
      <source>All the panels</source>
      <translation>Todos los paneles</translation>
    </message>
    <message>
      <source>All the polygons of the layer together form the plot.</source>
      <translation>Todos los polígonos de la capa forman juntos la parcela.</translation>
    </message>
    <message>
      <source>Allow several module types on a building</source>
      <translation>Permitir varios tipos de módulo en un edificio</translation>
    </message>
    <message>
      <source>Along the building (α)</source>
      <translation>A lo largo del edificio (α)</translation>
    </message>
    <message>
      <source>Along the eaves</source>
      <translation>Según el alero</translation>
    </message>
    <message>
      <source>Along the edges</source>
      <translation>A lo largo de los bordes</translation>
    </message>
    <message>
      <source>Along the other side (β)</source>
      <translation>Según el otro lado (β)</translation>
    </message>
    <message>
      <source>Along the side nearest the equator (α)</source>
      <translation>Según el lado más próximo al ecuador (α)</translation>
    </message>
    <message>
      <source>Along this line, every roof gets the same share of its panels.</source>
      <translation>A lo largo de esta línea, todas las cubiertas reciben la misma proporción de sus paneles.</translation>
    </message>
    <message>
      <source>Also install rhino3dm</source>
      <translation>Instalar también rhino3dm</translation>
    </message>
    <message>
      <source>Also read the other tiles in its folder</source>
      <translation>Leer también las demás teselas de su carpeta</translation>
    </message>
    <message>
      <source>Also write the job's rasters.</source>
      <translation>Escribe también los rásteres del cálculo.</translation>
    </message>
    <message>
      <source>Aluminium</source>
      <translation>Aluminio</translation>
    </message>
    <message>
      <source>An aerial photo in colour, best with pixels of 25 cm or less.</source>
      <translation>Una foto aérea en color, preferiblemente con píxeles de 25 cm o menos.</translation>
    </message>
    <message>
      <source>An empty folder, or one that holds an earlier sample.</source>
      <translation>Una carpeta vacía o que contenga un ejemplo anterior.</translation>
    </message>
    <message>
      <source>Analysed</source>
      <translation>Analizado</translation>
    </message>
    <message>
      <source>Analysed from unclassified points</source>
      <translation>Analizado con puntos sin clasificar</translation>
    </message>
    <message>
      <source>Another footprint covers the same roof</source>
      <translation>Otra huella abarca la misma cubierta</translation>
    </message>
    <message>
      <source>Another number gives other heights, slopes, chimneys and trees.</source>
      <translation>Otro número da otras alturas, pendientes, chimeneas y árboles.</translation>
    </message>
    <message>
      <source>Another plugin or a script has loaded shapely in a way that would crash QGIS. Restart QGIS. If this message returns, turn that plugin off, or uninstall the shapely that pip installed.</source>
      <translation>Otro complemento o un script ha cargado shapely de una forma que haría fallar QGIS. Reinicie QGIS. Si este mensaje vuelve a aparecer, desactive ese complemento o desinstale el shapely que instaló pip.</translation>
    </message>
    <message>
      <source>Anyone can read them. Savings from buildings' own consumption reveal it, so they are published only if you pick the field savings.</source>
      <translation>Cualquiera podrá leerlos. El ahorro calculado con el consumo real de un edificio lo revela, así que solo se publica si elige el campo savings.</translation>
    </message>
    <message>
      <source>Anywhere on the plot</source>
      <translation>En cualquier lugar de la parcela</translation>
    </message>
    <message>
      <source>Anywhere: each building takes its own position and angle. The grid is the published method, and is what a script gets unless it chooses.</source>
      <translation>En cualquier lugar: cada edificio toma su propia posición y su propio ángulo. La cuadrícula es el método publicado, y es lo que recibe un script si no elige.</translation>
    </message>
    <message>
      <source>April</source>
      <translation>Abril</translation>
    </message>
    <message>
      <source>April (kWh)</source>
      <translation>Abril (kWh)</translation>
    </message>
    <message>
      <source>Area and energy</source>
      <translation>Superficie y energía</translation>
    </message>
    <message>
      <source>Area covered by a lower building (m²)</source>
      <translation>Superficie tapada por un edificio más bajo (m²)</translation>
    </message>
    <message>
      <source>Area in plan (m²)</source>
      <translation>Superficie en planta (m²)</translation>
    </message>
    <message>
      <source>Area left after each filter</source>
      <translation>Superficie restante tras cada filtro</translation>
    </message>
    <message>
      <source>Area on the slope (m²)</source>
      <translation>Superficie sobre la pendiente (m²)</translation>
    </message>
    <message>
      <source>Area to design</source>
      <translation>Zona que se diseña</translation>
    </message>
    <message>
      <source>Areas to add</source>
      <translation>Zonas que añadir</translation>
    </message>
    <message>
      <source>Areas to keep free</source>
      <translation>Zonas que dejar libres</translation>
    </message>
    <message>
      <source>Areas to remove</source>
      <translation>Zonas que quitar</translation>
    </message>
    <message>
      <source>Array</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Arrays</source>
      <translation>Grupos de paneles</translation>
    </message>
    <message>
      <source>As drawn</source>
      <translation>Según el dibujo</translation>
    </message>
    <message>
      <source>As given</source>
      <translation>Los indicados</translation>
    </message>
    <message>
      <source>As in r.sun, the sky is clear and any weather is ignored: the results are an upper bound.</source>
      <translation>Como en r.sun, el cielo está despejado y se ignoran los datos meteorológicos: los resultados son una cota superior.</translation>
    </message>
    <message>
      <source>As on racks</source>
      <translation>Como en estructura inclinada</translation>
    </message>
    <message>
      <source>As the file says</source>
      <translation>La que indique el archivo</translation>
    </message>
    <message>
      <source>Asking PVGIS for latitude {latitude:.4f}, longitude {longitude:.4f}.</source>
      <translation>Consultando PVGIS para la latitud {latitude:.4f} y la longitud {longitude:.4f}.</translation>
    </message>
    <message>
      <source>Aspect (° from true north)</source>
      <translation>Orientación (° desde el norte geográfico)</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>At least {count} panels. The most energy wins.</source>
      <translation>Al menos {count} paneles. Gana lo que da más energía.</translation>
    </message>
    <message>
      <source>At most {limit} plans can be compared. List fewer.</source>
      <translation>Se pueden comparar como máximo {limit} propuestas. Indique menos.</translation>
    </message>
    <message>
      <source>At the corners</source>
      <translation>En las esquinas</translation>
    </message>
    <message>
      <source>At the top of the page and of each printed sheet.</source>
      <translation>Encabeza la página y cada ficha impresa.</translation>
    </message>
    <message>
      <source>At these prices and costs, no number of panels has a positive net present value.</source>
      <translation>Con estos precios y costes, ningún número de paneles tiene un valor actual neto positivo.</translation>
    </message>
    <message>
      <source>At {thickness} mm thick the shell weighs {weight} kg. Under that and {load} kN/m² it deflects by {deflection} mm; a flat slab, by {flat} mm. The analysis serves form finding: it is no check of buckling or of a building code.</source>
      <translation>Con {thickness} mm de espesor, la lámina pesa {weight} kg. Bajo ese peso y {load} kN/m², su flecha es de {deflection} mm; la de una losa plana, de {flat} mm. El análisis sirve para buscar la forma: no comprueba el pandeo ni ninguna norma de edificación.</translation>
    </message>
    <message>
      <source>Attached houses, without footprints</source>
      <translation>Casas adosadas, sin huellas</translation>
    </message>
    <message>
      <source>August</source>
      <translation>Agosto</translation>
    </message>
    <message>
      <source>August (kWh)</source>
      <translation>Agosto (kWh)</translation>
    </message>
    <message>
      <source>Azimuth (° from true north)</source>
      <translation>Acimut (° desde el norte geográfico)</translation>
    </message>
    <message>
      <source>Balancing each hour, and pricing it.</source>
      <translation>Calculando el balance de cada hora y su valor.</translation>
    </message>
    <message>
      <source>Bare roof</source>
      <translation>Cubierta libre</translation>
    </message>
    <message>
      <source>Bare roofs</source>
      <translation>Cubiertas libres</translation>
    </message>
    <message>
      <source>Barrel vault</source>
      <translation>Bóveda de cañón</translation>
    </message>
    <message>
      <source>Battery</source>
      <translation>Batería</translation>
    </message>
    <message>
      <source>Battery (kWh)</source>
      <translation>Batería (kWh)</translation>
    </message>
    <message>
      <source>Battery efficiency (%)</source>
      <translation>Rendimiento de la batería (%)</translation>
    </message>
    <message>
      <source>Battery power (kW)</source>
      <translation>Potencia de la batería (kW)</translation>
    </message>
    <message>
      <source>Beam</source>
      <translation>Directa</translation>
    </message>
    <message>
      <source>Beam, diffuse and reflected irradiation</source>
      <translation>Irradiación directa, difusa y reflejada</translation>
    </message>
    <message>
      <source>Before (MWh)</source>
      <translation>Antes (MWh)</translation>
    </message>
    <message>
      <source>Beside other roofs</source>
      <translation>Comparación con otras cubiertas</translation>
    </message>
    <message>
      <source>Best for the sun</source>
      <translation>La mejor para el sol</translation>
    </message>
    <message>
      <source>Best plan</source>
      <translation>Mejor propuesta</translation>
    </message>
    <message>
      <source>Best so far</source>
      <translation>Mejor hasta el momento</translation>
    </message>
    <message>
      <source>Best so far, with the charge for area</source>
      <translation>Mejor hasta el momento, con la penalización por superficie</translation>
    </message>
    <message>
      <source>Between neighbouring panels of one row.</source>
      <translation>Entre paneles contiguos de una misma fila.</translation>
    </message>
    <message>
      <source>Between the floor and the roof. Without it, the roof with the least sun may be nearly flat.</source>
      <translation>Entre el suelo y la cubierta. Sin él, la cubierta con menos sol puede ser casi plana.</translation>
    </message>
    <message>
      <source>Billing</source>
      <translation>Facturación</translation>
    </message>
    <message>
      <source>Blocks of at least {count} panels, with their columns in line. A fixed preference decides among layouts within {share} of the most energy.</source>
      <translation>Bloques de al menos {count} paneles, con las columnas alineadas. Una preferencia fija decide entre las disposiciones que quedan a menos de un {share} de la máxima energía.</translation>
    </message>
    <message>
      <source>Both '{first}' and '{second}' may be the consumption. Keep one such column; put several meters below each other, with a column building_id.</source>
      <translation>Tanto «{first}» como «{second}» pueden ser el consumo. Deje una sola columna así; ponga varios contadores uno debajo de otro, con una columna building_id.</translation>
    </message>
    <message>
      <source>Building</source>
      <translation>Edificio</translation>
    </message>
    <message>
      <source>Building depth (m)</source>
      <translation>Fondo del edificio (m)</translation>
    </message>
    <message>
      <source>Building footprints</source>
      <translation>Huellas de edificios</translation>
    </message>
    <message>
      <source>Building footprints.</source>
      <translation>Huellas de los edificios.</translation>
    </message>
    <message>
      <source>Building height (m)</source>
      <translation>Altura del edificio (m)</translation>
    </message>
    <message>
      <source>Building width (m)</source>
      <translation>Ancho del edificio (m)</translation>
    </message>
    <message>
      <source>Building {id}</source>
      <translation>Edificio {id}</translation>
    </message>
    <message>
      <source>Building {id} could not be analysed: {error}</source>
      <translation>No se ha podido analizar el edificio {id}: {error}</translation>
    </message>
    <message>
      <source>Building {id} could not be judged by its colours, and is kept whole: {reason}</source>
      <translation>El edificio {id} no se ha podido evaluar por sus colores y se conserva entero: {reason}</translation>
    </message>
    <message>
      <source>Building {id} spans more than the limit of {limit:,} points, and is left out. If it is a district or a plot, use the footprints of its buildings.</source>
      <translation>El edificio {id} abarca más que el límite de {limit:,} puntos y queda fuera. Si es un barrio o una parcela, use las huellas de sus edificios.</translation>
    </message>
    <message>
      <source>Building {name} has the profile '{code}', but it must be one of these: {codes}.</source>
      <translation>El edificio {name} tiene el perfil '{code}', pero debe ser uno de estos: {codes}.</translation>
    </message>
    <message>
      <source>Building {name} uses '{value}' kWh a year. Write a number of 0 or more, such as 3500.</source>
      <translation>El edificio {name} consume '{value}' kWh al año. Escriba un número igual o mayor que 0, como 3500.</translation>
    </message>
    <message>
      <source>Building {number} got no panels. {reason}</source>
      <translation>El edificio {number} se ha quedado sin paneles. {reason}</translation>
    </message>
    <message>
      <source>Building {number}: the yield of each panel</source>
      <translation>Edificio {number}: producción de cada panel</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>Edificios</translation>
    </message>
    <message>
      <source>Buildings and trees further away than this cast no shadow. For hills, give a far horizon.</source>
      <translation>Los edificios y árboles más lejanos no dan sombra. Para el relieve, indique un horizonte lejano.</translation>
    </message>
    <message>
      <source>Buildings and trees within 500 m shade the shell. What stands on the plan is left out.</source>
      <translation>Los edificios y árboles a menos de 500 m dan sombra a la lámina. Se excluye lo que hay sobre la planta.</translation>
    </message>
    <message>
      <source>Buildings are class 6 in most surveys. Separate several classes with semicolons.</source>
      <translation>Los edificios son la clase 6 en la mayoría de los vuelos. Separe varias clases con punto y coma.</translation>
    </message>
    <message>
      <source>Buildings in 3D, best at LoD2: a layer, a CityGML file or a CityJSON file. Its roofs get the panels. With a point cloud or a surface model beside it, the trees cast shade too.</source>
      <translation>Edificios en 3D, mejor en LoD2: una capa, un archivo CityGML o un archivo CityJSON. Los paneles van en sus cubiertas. Si añade una nube de puntos o un modelo de superficie, los árboles también dan sombra.</translation>
    </message>
    <message>
      <source>Buildings left out for having no usable footprint: {count}.</source>
      <translation>Edificios excluidos por no tener una huella utilizable: {count}.</translation>
    </message>
    <message>
      <source>Buildings left out for having no usable height: {count}.</source>
      <translation>Edificios excluidos por no tener una altura utilizable: {count}.</translation>
    </message>
    <message>
      <source>Buildings left out for having nothing above ground: {count}.</source>
      <translation>Edificios excluidos por no tener nada sobre rasante: {count}.</translation>
    </message>
    <message>
      <source>Buildings left out for lying over 100 km from the rest: {count}.</source>
      <translation>Edificios excluidos por estar a más de 100 km del resto: {count}.</translation>
    </message>
    <message>
      <source>Buildings left out for lying within another as tall or taller: {count}.</source>
      <translation>Edificios excluidos por estar dentro de otro igual de alto o más: {count}.</translation>
    </message>
    <message>
      <source>Buildings of {name} with no height of their own, taken as {height:g} m high: {count}.</source>
      <translation>Edificios de {name} sin altura propia, a los que se asignan {height:g} m: {count}.</translation>
    </message>
    <message>
      <source>Buildings off the surface model, whose yield may be too high for want of shade: {count}.</source>
      <translation>Edificios fuera del modelo de superficie, cuya producción puede estar sobrestimada por falta de sombras: {count}.</translation>
    </message>
    <message>
      <source>Buildings skipped, or to be checked</source>
      <translation>Edificios omitidos o por revisar</translation>
    </message>
    <message>
      <source>Buildings that cast shade, and get no result of their own.</source>
      <translation>Edificios que dan sombra, pero no obtienen resultado propio.</translation>
    </message>
    <message>
      <source>Buildings that touch the area: {count:,}.</source>
      <translation>Edificios que tocan la zona: {count:,}.</translation>
    </message>
    <message>
      <source>Buildings whose roof colour is in no sample, which get few or no panels: {count}. Add samples on those roofs, or give no samples and no library, so that each roof's own colours are used.</source>
      <translation>Edificios cuyo color de cubierta no está en ninguna muestra, que reciben pocos paneles o ninguno: {count}. Añada muestras en esas cubiertas, o no indique muestras ni biblioteca para que se usen los colores propios de cada cubierta.</translation>
    </message>
    <message>
      <source>Buildings with no load limit in '{field}', which get any layout: {count}.</source>
      <translation>Edificios sin límite de carga en «{field}», que admiten cualquier disposición: {count}.</translation>
    </message>
    <message>
      <source>Buildings with panels</source>
      <translation>Edificios con paneles</translation>
    </message>
    <message>
      <source>Buildings with too little roof of an even colour, which get few or no panels: {count}. Check that the orthophoto lines up with them, or leave it out.</source>
      <translation>Edificios con muy poca cubierta de color uniforme, que reciben pocos paneles o ninguno: {count}. Compruebe que la ortofoto coincide con ellos o prescinda de ella.</translation>
    </message>
    <message>
      <source>Buildings without panels: {count}. {reason}.</source>
      <translation>Edificios sin paneles: {count}. {reason}.</translation>
    </message>
    <message>
      <source>Buildings, sky and settings</source>
      <translation>Edificios, cielo y configuración</translation>
    </message>
    <message>
      <source>Buildings: {count:,} × {status}</source>
      <translation>Edificios: {count:,} × {status}</translation>
    </message>
    <message>
      <source>CO₂ avoided (kg a year)</source>
      <translation>CO₂ evitado (kg al año)</translation>
    </message>
    <message>
      <source>CO₂ avoided a year, at {factor} kg/kWh</source>
      <translation>CO₂ evitado al año, a {factor} kg/kWh</translation>
    </message>
    <message>
      <source>CO₂ of the grid (kg/kWh)</source>
      <translation>CO₂ de la red (kg/kWh)</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <source>CRS of the cloud or the model</source>
      <translation>SRC de la nube o del modelo</translation>
    </message>
    <message>
      <source>CRS of the point cloud</source>
      <translation>SRC de la nube de puntos</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>Archivos CSV (*.csv)</translation>
    </message>
    <message>
      <source>CSV files (*.csv);;JSON files (*.json);;EPW files (*.epw)</source>
      <translation>Archivos CSV (*.csv);;Archivos JSON (*.json);;Archivos EPW (*.epw)</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Cash flow and size</source>
      <translation>Flujo de caja y tamaño</translation>
    </message>
    <message>
      <source>Cash flow summed up to each year, not discounted</source>
      <translation>Flujo de caja acumulado hasta cada año, sin descontar</translation>
    </message>
    <message>
      <source>Cell</source>
      <translation>Celda</translation>
    </message>
    <message>
      <source>Cell numbers; no building may stand on a grey cell</source>
      <translation>Números de celda; las celdas grises no admiten edificios</translation>
    </message>
    <message>
      <source>Cell of the rectangles' grid (m)</source>
      <translation>Celda de la cuadrícula de los rectángulos (m)</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
      <source>Cell size of the map of the ground (m)</source>
      <translation>Tamaño de celda del mapa del suelo (m)</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <source>Cells on these planes take their slope and aspect. Needed for a sparse point cloud.</source>
      <translation>Las celdas situadas sobre estos planos toman su pendiente y su orientación. Son necesarios si la nube de puntos es poco densa.</translation>
    </message>
    <message>
      <source>Cells: {cells}</source>
      <translation>Celdas: {cells}</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Centímetros</translation>
    </message>
    <message>
      <source>Choose at least one resting side and one direction for the racks.</source>
      <translation>Elija al menos un lado de apoyo y una dirección para las estructuras.</translation>
    </message>
    <message>
      <source>Choose where to save the weather file.</source>
      <translation>Elija dónde guardar el archivo meteorológico.</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>Elegida</translation>
    </message>
    <message>
      <source>Chosen member</source>
      <translation>Miembro elegido</translation>
    </message>
    <message>
      <source>Chosen months</source>
      <translation>Meses elegidos</translation>
    </message>
    <message>
      <source>Chosen months (1 to 12)</source>
      <translation>Meses elegidos (1 a 12)</translation>
    </message>
    <message>
      <source>Clamped</source>
      <translation>Empotrados</translation>
    </message>
    <message>
      <source>Cleaning, insurance and repairs.</source>
      <translation>Limpieza, seguro y reparaciones.</translation>
    </message>
    <message>
      <source>Clearance around obstacles (m)</source>
      <translation>Margen alrededor de los obstáculos (m)</translation>
    </message>
    <message>
      <source>Click on the map, or type the longitude and the latitude, as in -0.34,39.47 [EPSG:4326].</source>
      <translation>Haga clic en el mapa o escriba la longitud y la latitud, por ejemplo -0.34,39.47 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Clock times are those of the time zone {zone}.</source>
      <translation>Las horas son las de la zona horaria {zone}.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Close to a roof, panels run warmer than on racks and give 1 to 3 % less.</source>
      <translation>Pegados a la cubierta, los paneles se calientan más que en estructura inclinada y producen de un 1 a un 3 % menos.</translation>
    </message>
    <message>
      <source>Closing radius of the mask (m)</source>
      <translation>Radio de cierre de la máscara (m)</translation>
    </message>
    <message>
      <source>Colour region</source>
      <translation>Región de color</translation>
    </message>
    <message>
      <source>Colour tolerance (standard deviations)</source>
      <translation>Tolerancia de color (desviaciones estándar)</translation>
    </message>
    <message>
      <source>Colours saved from earlier samples. With neither samples nor a library, each roof's colours are learned from the roof itself.</source>
      <translation>Colores guardados de muestras anteriores. Sin muestras ni biblioteca, los colores de cada cubierta se aprenden de ella misma.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <source>Columns, without a plot</source>
      <translation>Columnas, si no hay parcela</translation>
    </message>
    <message>
      <source>Compared with other plans</source>
      <translation>Comparación con otras propuestas</translation>
    </message>
    <message>
      <source>Compute as GRASS r.sun does</source>
      <translation>Calcular como r.sun de GRASS</translation>
    </message>
    <message>
      <source>Compute only within</source>
      <translation>Calcular solo dentro de</translation>
    </message>
    <message>
      <source>Computes the tiles on a cluster, whose workers must see the tile folder under the same path.</source>
      <translation>Calcula las teselas en un clúster, cuyos nodos deben ver la carpeta de teselas con la misma ruta.</translation>
    </message>
    <message>
      <source>Computing a year of sun and shade.</source>
      <translation>Calculando un año de sol y sombras.</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Hormigón</translation>
    </message>
    <message>
      <source>Concrete cracks under this shell's tension, and then deflects more.</source>
      <translation>El hormigón se fisura con la tracción de esta lámina, y entonces se deforma más.</translation>
    </message>
    <message>
      <source>Constriction factor</source>
      <translation>Factor de constricción</translation>
    </message>
    <message>
      <source>Consumption</source>
      <translation>Consumo</translation>
    </message>
    <message>
      <source>Consumption (kWh a year)</source>
      <translation>Consumo (kWh al año)</translation>
    </message>
    <message>
      <source>Consumption a year</source>
      <translation>Consumo al año</translation>
    </message>
    <message>
      <source>Consumption from {file}: {total} kWh a year. Meters: {count}.</source>
      <translation>Consumo de {file}: {total} kWh al año. Contadores: {count}.</translation>
    </message>
    <message>
      <source>Control net</source>
      <translation>Red de control</translation>
    </message>
    <message>
      <source>Control points across the plan</source>
      <translation>Puntos de control a lo ancho de la planta</translation>
    </message>
    <message>
      <source>Control points along the plan</source>
      <translation>Puntos de control a lo largo de la planta</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Convergencia</translation>
    </message>
    <message>
      <source>Convergence of the search for the sun alone</source>
      <translation>Convergencia de la búsqueda que solo atiende al sol</translation>
    </message>
    <message>
      <source>Cooling</source>
      <translation>Ventilación</translation>
    </message>
    <message>
      <source>Cooling of panels on pitched roofs</source>
      <translation>Ventilación de los paneles en cubiertas inclinadas</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coste</translation>
    </message>
    <message>
      <source>Cost of a kWh of battery</source>
      <translation>Coste de un kWh de batería</translation>
    </message>
    <message>
      <source>Cost of the panels, installed</source>
      <translation>Coste de los paneles, instalados</translation>
    </message>
    <message>
      <source>Cost of the system</source>
      <translation>Coste de la instalación</translation>
    </message>
    <message>
      <source>Cost per kWh</source>
      <translation>Coste por kWh</translation>
    </message>
    <message>
      <source>Count shadows in the photo as roof</source>
      <translation>Contar las sombras de la foto como cubierta</translation>
    </message>
    <message>
      <source>Count the roofs too</source>
      <translation>Contar también las cubiertas</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Moneda</translation>
    </message>
    <message>
      <source>Current practice</source>
      <translation>Práctica actual</translation>
    </message>
    <message>
      <source>Current practice lays out what an installer would build today. The published method follows Pic Munuera (2024), and is what a script gets unless it chooses. Any parameter that you set overrides its rule.</source>
      <translation>La práctica actual dispone lo que un instalador montaría hoy. El método publicado sigue a Pic Munuera (2024) y es el que recibe un script si no elige. Cualquier parámetro que indique prevalece sobre su regla.</translation>
    </message>
    <message>
      <source>DC/AC ratio</source>
      <translation>Relación CC/CA</translation>
    </message>
    <message>
      <source>Daily mean instead of the total</source>
      <translation>Media diaria en lugar del total</translation>
    </message>
    <message>
      <source>Daily mean of days {first} to {last}. Sky: {sky}.</source>
      <translation>Media diaria de los días {first} a {last}. Cielo: {sky}.</translation>
    </message>
    <message>
      <source>Damps the swarm. The published method uses 0.5.</source>
      <translation>Amortigua el enjambre. El método publicado usa 0,5.</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Datos</translation>
    </message>
    <message>
      <source>Day 1 is 1 January.</source>
      <translation>El día 1 es el 1 de enero.</translation>
    </message>
    <message>
      <source>Day of January</source>
      <translation>Día de enero</translation>
    </message>
    <message>
      <source>Day of July</source>
      <translation>Día de julio</translation>
    </message>
    <message>
      <source>Day of that month</source>
      <translation>Día de ese mes</translation>
    </message>
    <message>
      <source>December</source>
      <translation>Diciembre</translation>
    </message>
    <message>
      <source>December (kWh)</source>
      <translation>Diciembre (kWh)</translation>
    </message>
    <message>
      <source>Default: {value}.</source>
      <translation>Por defecto: {value}.</translation>
    </message>
    <message>
      <source>Deflection</source>
      <translation>Flecha</translation>
    </message>
    <message>
      <source>Deflection (mm)</source>
      <translation>Flecha (mm)</translation>
    </message>
    <message>
      <source>Degree across the plan</source>
      <translation>Grado a lo ancho de la planta</translation>
    </message>
    <message>
      <source>Degree along the plan</source>
      <translation>Grado a lo largo de la planta</translation>
    </message>
    <message>
      <source>Degree {degree} needs at least {needed} control points {way}, but there are {points}. Add control points or lower the degree.</source>
      <translation>El grado {degree} necesita al menos {needed} puntos de control {way}, pero hay {points}. Añada puntos de control o baje el grado.</translation>
    </message>
    <message>
      <source>Density (kg/m³)</source>
      <translation>Densidad (kg/m³)</translation>
    </message>
    <message>
      <source>Depth (m)</source>
      <translation>Fondo (m)</translation>
    </message>
    <message>
      <source>Depth of standing water (mm)</source>
      <translation>Profundidad del agua estancada (mm)</translation>
    </message>
    <message>
      <source>Diagonal</source>
      <translation>Diagonal</translation>
    </message>
    <message>
      <source>Diffuse</source>
      <translation>Difusa</translation>
    </message>
    <message>
      <source>Diffuse light</source>
      <translation>Radiación difusa</translation>
    </message>
    <message>
      <source>Direction of its length (° from true north)</source>
      <translation>Dirección del largo (° desde el norte geográfico)</translation>
    </message>
    <message>
      <source>Direction of the rows</source>
      <translation>Dirección de las filas</translation>
    </message>
    <message>
      <source>Directions of the racks</source>
      <translation>Direcciones de las estructuras</translation>
    </message>
    <message>
      <source>Dirt, mismatch, cables, outages and the inverter's efficiency. Shade, reflection, heat, clipping and ageing over the years are computed apart.</source>
      <translation>Suciedad, dispersión entre módulos, cableado, paradas y rendimiento del inversor. Las sombras, la reflexión, la temperatura, el recorte y el envejecimiento con los años se calculan aparte.</translation>
    </message>
    <message>
      <source>Discount rate</source>
      <translation>Tasa de descuento</translation>
    </message>
    <message>
      <source>Discount rate (%)</source>
      <translation>Tasa de descuento (%)</translation>
    </message>
    <message>
      <source>Distance between aisles (m)</source>
      <translation>Distancia entre pasillos (m)</translation>
    </message>
    <message>
      <source>Distance between racks</source>
      <translation>Distancia entre estructuras</translation>
    </message>
    <message>
      <source>Distant hills: PVGIS's horizon file, or azimuths from north and elevations, in degrees.</source>
      <translation>El relieve lejano: el archivo de horizonte de PVGIS, o acimuts desde el norte y elevaciones, en grados.</translation>
    </message>
    <message>
      <source>Divides the irradiation and the hours of sun by the number of days.</source>
      <translation>Divide la irradiación y las horas de sol entre el número de días.</translation>
    </message>
    <message>
      <source>Dome</source>
      <translation>Cúpula</translation>
    </message>
    <message>
      <source>Download weather</source>
      <translation>Descargar datos meteorológicos</translation>
    </message>
    <message>
      <source>Downloads a typical year of hourly weather from PVGIS, a free service of the European Commission. Give the file to the other algorithms as their weather file. It already allows for the shade of hills. Only the location is sent, through QGIS's network settings.</source>
      <translation>Descarga un año típico de datos meteorológicos horarios de PVGIS, un servicio gratuito de la Comisión Europea. Use el resultado como archivo meteorológico en los demás algoritmos. Ya tiene en cuenta la sombra del relieve. Solo se envía la ubicación, con la configuración de red de QGIS.</translation>
    </message>
    <message>
      <source>Downloads the Python packages that Heliotect needs and this QGIS lacks, into the folder heliotect-packages of your QGIS profile. It needs no administrator, and leaves QGIS's own numpy, scipy and GDAL as they are. While Heliotect is on, other plugins see the new packages too. To undo it, delete that folder.</source>
      <translation>Descarga los paquetes de Python que Heliotect necesita y que faltan en este QGIS, en la carpeta heliotect-packages de su perfil de QGIS. No requiere permisos de administrador y no modifica numpy, scipy ni GDAL de QGIS. Mientras Heliotect esté activado, los demás complementos también ven los paquetes nuevos. Para deshacerlo, borre esa carpeta.</translation>
    </message>
    <message>
      <source>Each building gets its best compact blocks up to this power. Left empty, the roof is filled.</source>
      <translation>Cada edificio recibe sus mejores bloques compactos hasta esta potencia. Si se deja vacía, se llena la cubierta.</translation>
    </message>
    <message>
      <source>Each building gets the number of its best panels with the highest net present value, which may be none.</source>
      <translation>Cada edificio recibe el número de sus mejores paneles con el mayor valor actual neto, que puede ser ninguno.</translation>
    </message>
    <message>
      <source>Each building of {name} needs a building_id of its own, for its link. Mend: {ids}.</source>
      <translation>Cada edificio de {name} necesita un building_id propio para su enlace. Corrija: {ids}.</translation>
    </message>
    <message>
      <source>Each building with its energy, its savings and its payback, and the assumptions behind them.</source>
      <translation>Cada edificio con su energía, su ahorro y su amortización, y los supuestos en que se basan.</translation>
    </message>
    <message>
      <source>Each building's consumption (kWh a year)</source>
      <translation>Consumo de cada edificio (kWh al año)</translation>
    </message>
    <message>
      <source>Each exported kWh is paid for</source>
      <translation>Se paga cada kWh vertido</translation>
    </message>
    <message>
      <source>Each footprint, with its own fields, its totals, and a status that says why if it has no result.</source>
      <translation>Cada huella, con sus propios campos, sus totales y un estado que, si no tiene resultado, explica por qué.</translation>
    </message>
    <message>
      <source>Each is tried. Low ones take more panels and less ballast.</source>
      <translation>Se prueban todas. Las bajas admiten más paneles y necesitan menos lastre.</translation>
    </message>
    <message>
      <source>Each is tried. α faces the side of the roof that is nearest the equator's direction, and β the next nearest. East–west racks stand back to back, with no gap for shade.</source>
      <translation>Se prueban todas. α mira al lado de la cubierta más próximo a la dirección del ecuador, y β al siguiente. Las estructuras este–oeste van adosadas por detrás, sin separación por sombras.</translation>
    </message>
    <message>
      <source>Each new building must have a facade that gets them at its ground floor, and no neighbour that has them may lose them. EN 17037 gives 1.5 as the minimum, 3 as medium and 4 as high.</source>
      <translation>Cada edificio nuevo debe tener una fachada que las reciba en planta baja, y ningún vecino que las tenga puede perderlas. La norma EN 17037 da 1,5 como mínimo, 3 como nivel medio y 4 como alto.</translation>
    </message>
    <message>
      <source>Each panel in 3D, with its yield in shade. A building's best N panels have the ranks 1 to N.</source>
      <translation>Cada panel en 3D, con su producción teniendo en cuenta las sombras. Los N mejores paneles de un edificio ocupan los puestos 1 a N.</translation>
    </message>
    <message>
      <source>Each panel must be one valid polygon. Split, redraw or delete these: {panels}.</source>
      <translation>Cada panel debe ser un único polígono válido. Divida, vuelva a dibujar o elimine estos: {panels}.</translation>
    </message>
    <message>
      <source>Each panel then belongs to the nearest, and the results keep their fields. Without them, a building is the outline of the panels with one 'building_id'.</source>
      <translation>Cada panel pertenece entonces a la más cercana, y los resultados conservan sus campos. Sin ellas, un edificio es el contorno de los paneles con un mismo 'building_id'.</translation>
    </message>
    <message>
      <source>Each roof then gets the module that suits it best, as published.</source>
      <translation>Cada cubierta recibe entonces el módulo que más le conviene, como en el método publicado.</translation>
    </message>
    <message>
      <source>Each wall that is open to the air, as an upright polygon: a line on the map, a wall in the 3D view.</source>
      <translation>Cada muro expuesto al exterior, como polígono vertical: una línea en el mapa y un muro en la vista 3D.</translation>
    </message>
    <message>
      <source>Each way from the rotation, or else from the plot's sides; for a drawn building, from how it was drawn. With 0, none turns.</source>
      <translation>A cada lado del giro indicado o, si no lo hay, de los lados de la parcela; en un edificio dibujado, desde su posición en el dibujo. Con 0, ninguno gira.</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Este</translation>
    </message>
    <message>
      <source>East is 90, south 180 and west 270. If not set: within 105° of the equator's direction, and every aspect within the tropics. Current practice goes by the light that a face gets.</source>
      <translation>El este es 90, el sur 180 y el oeste 270. Si no se indica: hasta 105° a cada lado de la dirección del ecuador y, entre los trópicos, todas las orientaciones. La práctica actual atiende a la luz que recibe cada faldón.</translation>
    </message>
    <message>
      <source>East-west racks</source>
      <translation>Estructura este–oeste</translation>
    </message>
    <message>
      <source>East–west</source>
      <translation>Este–oeste</translation>
    </message>
    <message>
      <source>East–west pairs tilted {tilt}°.</source>
      <translation>Parejas este–oeste inclinadas {tilt}°.</translation>
    </message>
    <message>
      <source>Elevation of the floor (m)</source>
      <translation>Cota del suelo (m)</translation>
    </message>
    <message>
      <source>Energy (kWh a year)</source>
      <translation>Energía (kWh al año)</translation>
    </message>
    <message>
      <source>Energy a year</source>
      <translation>Energía anual</translation>
    </message>
    <message>
      <source>Energy by hour</source>
      <translation>Energía por horas</translation>
    </message>
    <message>
      <source>Energy by month</source>
      <translation>Energía por mes</translation>
    </message>
    <message>
      <source>Energy by month (kWh)</source>
      <translation>Energía por mes (kWh)</translation>
    </message>
    <message>
      <source>English</source>
      <translation>Inglés</translation>
    </message>
    <message>
      <source>Error of the fit (m)</source>
      <translation>Error del ajuste (m)</translation>
    </message>
    <message>
      <source>Estimate (kWh a year)</source>
      <translation>Estimación (kWh al año)</translation>
    </message>
    <message>
      <source>Every count in {file} is 0. Ask for at least one building.</source>
      <translation>Todas las cantidades de {file} son 0. Pida al menos un edificio.</translation>
    </message>
    <message>
      <source>Every layout tried on each roof, with its estimate. The best few are computed panel by panel.</source>
      <translation>Todas las disposiciones probadas en cada cubierta, con su estimación. Las mejores se calculan panel a panel.</translation>
    </message>
    <message>
      <source>Every panel would yield too little</source>
      <translation>Todos los paneles producirían demasiado poco</translation>
    </message>
    <message>
      <source>Every roof's planes, the panels that fit, their yield and their worth.</source>
      <translation>Los planos de cada cubierta, los paneles que caben, su producción y su valor.</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <source>Existing buildings, which cast shade.</source>
      <translation>Edificios existentes, que dan sombra.</translation>
    </message>
    <message>
      <source>Exported</source>
      <translation>Excedentes</translation>
    </message>
    <message>
      <source>Exported (kWh a year)</source>
      <translation>Excedentes (kWh al año)</translation>
    </message>
    <message>
      <source>Exports are credited, up to each month's bill</source>
      <translation>Los excedentes se compensan, hasta el importe de cada mes</translation>
    </message>
    <message>
      <source>Exports are netted against the year's use</source>
      <translation>Los excedentes se restan del consumo del año</translation>
    </message>
    <message>
      <source>Exports paid</source>
      <translation>Venta de excedentes</translation>
    </message>
    <message>
      <source>Facades</source>
      <translation>Fachadas</translation>
    </message>
    <message>
      <source>Facades: {count}. Sunlight: {kwh} kWh in {period}.</source>
      <translation>Fachadas: {count}. Energía solar: {kwh} kWh en {period}.</translation>
    </message>
    <message>
      <source>Faces and panels kept</source>
      <translation>Faldones y paneles que se conservan</translation>
    </message>
    <message>
      <source>Faces are judged by their light in the open. The layout judges the shade.</source>
      <translation>Los faldones se valoran por su luz sin sombras. Las sombras se valoran al disponer los paneles.</translation>
    </message>
    <message>
      <source>Facet</source>
      <translation>Faceta</translation>
    </message>
    <message>
      <source>Facets</source>
      <translation>Facetas</translation>
    </message>
    <message>
      <source>Facing the equator</source>
      <translation>Hacia el ecuador</translation>
    </message>
    <message>
      <source>Far horizon file</source>
      <translation>Archivo de horizonte lejano</translation>
    </message>
    <message>
      <source>Favours a smaller, calmer shell. At 1, each 1 % more surface must improve the sun by 1 %.</source>
      <translation>Favorece una lámina más pequeña y menos ondulada. Con 1, cada 1 % más de superficie debe mejorar el resultado solar en un 1 %.</translation>
    </message>
    <message>
      <source>February</source>
      <translation>Febrero</translation>
    </message>
    <message>
      <source>February (kWh)</source>
      <translation>Febrero (kWh)</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Fetches a typical year from the European Commission's free service, and keeps it for the next run. Only the site's position is sent. If the download fails, the run stops.</source>
      <translation>Descarga un año típico del servicio gratuito de la Comisión Europea y lo guarda para la próxima vez. Solo se envía la posición del lugar. Si la descarga falla, la ejecución se detiene.</translation>
    </message>
    <message>
      <source>Fewest panels in an array</source>
      <translation>Mínimo de paneles por grupo</translation>
    </message>
    <message>
      <source>Field with heights</source>
      <translation>Campo de alturas</translation>
    </message>
    <message>
      <source>Field with the address</source>
      <translation>Campo con la dirección</translation>
    </message>
    <message>
      <source>Field with the consumption (kWh a year)</source>
      <translation>Campo con el consumo (kWh al año)</translation>
    </message>
    <message>
      <source>Field with the drawn buildings' heights</source>
      <translation>Campo con la altura de los edificios dibujados</translation>
    </message>
    <message>
      <source>Field with the meter's id</source>
      <translation>Campo con el identificador del contador</translation>
    </message>
    <message>
      <source>Field with the neighbours' heights</source>
      <translation>Campo de alturas de los vecinos</translation>
    </message>
    <message>
      <source>Field with the standard profile</source>
      <translation>Campo con el perfil estándar</translation>
    </message>
    <message>
      <source>Fill holes in the mask under (m²)</source>
      <translation>Rellenar huecos de la máscara menores de (m²)</translation>
    </message>
    <message>
      <source>Final plan</source>
      <translation>Propuesta final</translation>
    </message>
    <message>
      <source>Find your roof: search for it, or click it on the map.</source>
      <translation>Encuentre su cubierta: búsquela o púlsela en el mapa.</translation>
    </message>
    <message>
      <source>Finding the ground, and telling roofs from trees.</source>
      <translation>Buscando el suelo y distinguiendo las cubiertas de los árboles.</translation>
    </message>
    <message>
      <source>Finding the roof planes of {count:,} buildings.</source>
      <translation>Buscando los planos de cubierta de {count:,} edificios.</translation>
    </message>
    <message>
      <source>Finding the suitable areas.</source>
      <translation>Buscando las zonas aptas.</translation>
    </message>
    <message>
      <source>Finds bare roof by its colour, and leaves chimneys, skylights and clutter as holes. With footprints or planes alone, each roof's colours are learned from the roof itself. With samples or a library, only their colours count as roof. With no buildings given the whole photo is searched, and streets of a roof's colour match too.</source>
      <translation>Detecta la cubierta libre por su color y deja como huecos las chimeneas, los lucernarios y otros objetos. Si solo hay huellas o planos, los colores de cada cubierta se aprenden de ella misma. Con muestras o una biblioteca, solo sus colores cuentan como cubierta. Si no se indican edificios se busca en toda la foto, y también se detectan las calles del color de una cubierta.</translation>
    </message>
    <message>
      <source>Finds the broad shape with few control points first.</source>
      <translation>Busca primero la forma general con pocos puntos de control.</translation>
    </message>
    <message>
      <source>Finds the front: up to 25 roofs, from the best for the sun to the stiffest. It takes several times as long.</source>
      <translation>Busca el frente: hasta 25 cubiertas, desde la mejor para el sol hasta la más rígida. Tarda varias veces más.</translation>
    </message>
    <message>
      <source>Finds the smooth roof over a plan that takes the least sun, for comfort, or the most, for panels. For an open canopy, it can shade the floor instead. Set the supports and the heights, and ask for drainage, a volume, a headroom or a slope to make it a design. The shell shades itself, and a surface model adds the shade of its neighbours. A linear analysis gives its weight, deflection and stresses, and can trade sun against stiffness. The report compares the result with a flat roof.</source>
      <translation>Busca la cubierta suave sobre una planta que recibe menos sol, para el confort, o más, para paneles. En una marquesina abierta, puede dar sombra al suelo en su lugar. Fije los apoyos y las alturas, y pida desagüe, un volumen, una altura libre o una pendiente para convertirla en un diseño. La lámina se da sombra a sí misma, y un modelo de superficie añade la sombra de sus vecinos. Un análisis lineal da su peso, su flecha y sus tensiones, y permite buscar un compromiso entre sol y rigidez. El informe compara el resultado con una cubierta plana.</translation>
    </message>
    <message>
      <source>Finds the sunlight on every wall of a layer of buildings, by wall or by storey, with the shadows that they cast on themselves and on each other. A shared wall gets nothing where it is covered. It also counts the hours of direct sun on one day, at the windows and on the open ground. Buildings are flat-topped blocks, on level ground or on a terrain model.</source>
      <translation>Calcula la energía solar en cada muro de una capa de edificios, por muro o por planta, con las sombras que proyectan sobre sí mismos y entre sí. Una medianera no recibe nada donde está cubierta. También cuenta las horas de sol directo de un día, en las ventanas y en el suelo libre. Los edificios son bloques de cubierta plana, sobre suelo llano o sobre un modelo del terreno.</translation>
    </message>
    <message>
      <source>Finish with a local search</source>
      <translation>Terminar con una búsqueda local</translation>
    </message>
    <message>
      <source>First day (1 to 365)</source>
      <translation>Primer día (1 a 365)</translation>
    </message>
    <message>
      <source>Flat</source>
      <translation>Horizontal</translation>
    </message>
    <message>
      <source>Flat on a pitched roof</source>
      <translation>Coplanar en cubierta inclinada</translation>
    </message>
    <message>
      <source>Flat or facing the sun</source>
      <translation>Plana u orientada al sol</translation>
    </message>
    <message>
      <source>Flat roof</source>
      <translation>Cubierta plana</translation>
    </message>
    <message>
      <source>Flat roofs</source>
      <translation>Cubiertas planas</translation>
    </message>
    <message>
      <source>Flat roofs, and aspects from {first}° to {last}°.</source>
      <translation>Cubiertas planas y orientaciones de {first}° a {last}°.</translation>
    </message>
    <message>
      <source>Flat roofs, and faces from east to west by way of the equator.</source>
      <translation>Cubiertas planas y faldones del este al oeste, pasando por la dirección del ecuador.</translation>
    </message>
    <message>
      <source>Folder for the sample</source>
      <translation>Carpeta para el ejemplo</translation>
    </message>
    <message>
      <source>Folder for the site</source>
      <translation>Carpeta del sitio web</translation>
    </message>
    <message>
      <source>Folder that keeps finished tiles</source>
      <translation>Carpeta para las teselas terminadas</translation>
    </message>
    <message>
      <source>Follows the slope of the score to the nearest optimum.</source>
      <translation>Sigue el gradiente de la puntuación hasta el óptimo más cercano.</translation>
    </message>
    <message>
      <source>Footprints of any shape, in place of the number and sizes above. The search moves and turns them, and the plan as drawn is scored beside the best one.</source>
      <translation>Huellas de cualquier forma, en lugar del número y las medidas anteriores. La búsqueda las desplaza y las gira, y la propuesta dibujada se evalúa junto a la mejor.</translation>
    </message>
    <message>
      <source>Footprints to move and turn, in place of sizes.</source>
      <translation>Huellas que se desplazan y se giran, en lugar de dimensiones.</translation>
    </message>
    <message>
      <source>Footprints, or cadastral building parts.</source>
      <translation>Huellas de edificios o partes de edificio del catastro.</translation>
    </message>
    <message>
      <source>For a file that does not state it. Without a statement, heights are taken in the unit of the CRS.</source>
      <translation>Para un archivo que no la declara. Si no se indica, las alturas se toman en la unidad del SRC.</translation>
    </message>
    <message>
      <source>For another material. Left empty, it is that of the chosen one.</source>
      <translation>Para otro material. Si se deja vacío, se usa el valor del elegido.</translation>
    </message>
    <message>
      <source>For buildings that differ, in place of the number and size above: a CSV or XLSX table with the columns name, count, width, depth and height, in metres.</source>
      <translation>Para edificios distintos entre sí, en lugar del número y el tamaño anteriores: una tabla CSV o XLSX con las columnas nombre, cantidad, ancho, fondo y altura, en metros.</translation>
    </message>
    <message>
      <source>For collective self-consumption: each member's building number or meter, and its share, as in 1: 50; 2: 30; 7: 20. The panels on those buildings are one system, and each member is billed alone.</source>
      <translation>Para el autoconsumo colectivo: el número de edificio o el contador de cada miembro y su coeficiente, como en 1: 50; 2: 30; 7: 20. Los paneles de esos edificios son una sola instalación, y a cada miembro se le factura por separado.</translation>
    </message>
    <message>
      <source>For comparing with r.sun: its clear sky, time steps and slopes. As in r.sun, the weather is ignored, nothing blocks diffuse light, and the grid's north is taken for true north.</source>
      <translation>Para comparar con r.sun: usa su cielo despejado, sus pasos de tiempo y sus pendientes. Como en r.sun, se ignoran los datos meteorológicos, nada tapa la radiación difusa y el norte de la cuadrícula se toma como norte geográfico.</translation>
    </message>
    <message>
      <source>For each control net. The published method uses 10.</source>
      <translation>Por cada red de control. El método publicado usa 10.</translation>
    </message>
    <message>
      <source>For example 'Mine: 1 12 23; Theirs: 4 5 6'. Cells count row by row from the south-west, and the report shows their numbers.</source>
      <translation>Por ejemplo, «Mía: 1 12 23; Suya: 4 5 6». Las celdas se numeran fila a fila desde el suroeste, y el informe muestra sus números.</translation>
    </message>
    <message>
      <source>For summer shade with winter sun, whose summer is the chosen months. Left empty, the two are December to February and June to August, or the reverse south of the equator.</source>
      <translation>Para sombra en verano y sol en invierno, cuyo verano son los meses elegidos. Si se dejan vacíos, son de diciembre a febrero y de junio a agosto, o al revés al sur del ecuador.</translation>
    </message>
    <message>
      <source>For the buildings that have no value in the fields above.</source>
      <translation>Para los edificios que no tienen valor en los campos anteriores.</translation>
    </message>
    <message>
      <source>For the period 'Chosen months', such as 6; 7; 8.</source>
      <translation>Para el periodo «Meses elegidos», por ejemplo 6; 7; 8.</translation>
    </message>
    <message>
      <source>For the shade of buildings and trees, and for the height of panels that have none.</source>
      <translation>Para la sombra de edificios y árboles, y para la altura de los paneles que no la tengan.</translation>
    </message>
    <message>
      <source>For the shade of buildings and trees, and for the height of surfaces that have none.</source>
      <translation>Para la sombra de edificios y árboles, y para la altura de las superficies que no la tengan.</translation>
    </message>
    <message>
      <source>Free along the edges</source>
      <translation>Franja libre en los bordes</translation>
    </message>
    <message>
      <source>From 0 to 360 keeps every direction, and leaves the choice to the irradiation.</source>
      <translation>De 0 a 360 conserva todas las orientaciones y deja que decida la irradiación.</translation>
    </message>
    <message>
      <source>From a LiDAR point cloud, a surface model or a 3D city model, finds each roof's planes, its yearly irradiation with all shade, the panels that fit and what they yield.
Only one of the three is needed. Footprints sharpen the roofs' edges, and an orthophoto shows skylights and clutter that LiDAR misses.
Give a weather file or monthly means before you quote a figure: without them the sky is clear all year, and the result is an upper bound.
With a price and a consumption, it also gives each building's savings and payback.
The orthophoto, the city model, the export price and every stage's settings are under Advanced.</source>
      <translation>A partir de una nube de puntos LiDAR, un modelo de superficie o un modelo 3D de ciudad, obtiene los planos de cada cubierta, su irradiación anual con todas las sombras, los paneles que caben y lo que producen.
Basta con uno de los tres. Las huellas de edificios afinan los bordes de las cubiertas, y una ortofoto muestra lucernarios y otros objetos que el LiDAR no detecta.
Indique un archivo meteorológico o medias mensuales antes de citar una cifra: sin ellos el cielo está despejado todo el año, y el resultado es una cota superior.
Con un precio y un consumo, da también el ahorro y la amortización de cada edificio.
La ortofoto, el modelo de ciudad, el precio de los excedentes y los ajustes de cada etapa están en los parámetros avanzados.</translation>
    </message>
    <message>
      <source>From height (m)</source>
      <translation>Desde la altura (m)</translation>
    </message>
    <message>
      <source>From south to north, before the building is turned.</source>
      <translation>De sur a norte, antes de girar el edificio.</translation>
    </message>
    <message>
      <source>From the building's meter</source>
      <translation>Del contador del edificio</translation>
    </message>
    <message>
      <source>From the front of one row to the front of the next; not for east–west racks. Left empty, the gap follows the IDAE rule, or under current practice the noon sun in midwinter.</source>
      <translation>Del frente de una fila al frente de la siguiente; no se aplica a las estructuras este–oeste. Si se deja vacío, la separación sigue la regla del IDAE o, con la práctica actual, el sol de mediodía del solsticio de invierno.</translation>
    </message>
    <message>
      <source>From the grid</source>
      <translation>De la red</translation>
    </message>
    <message>
      <source>From the ground to the flat roof.</source>
      <translation>Desde el terreno hasta la cubierta plana.</translation>
    </message>
    <message>
      <source>From wall to wall, also to the existing buildings.</source>
      <translation>De muro a muro, también respecto a los edificios existentes.</translation>
    </message>
    <message>
      <source>From west to east, before the building is turned.</source>
      <translation>De oeste a este, antes de girar el edificio.</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Frente</translation>
    </message>
    <message>
      <source>Gain of the best plan</source>
      <translation>Ganancia de la mejor propuesta</translation>
    </message>
    <message>
      <source>Gain over '{plan}'</source>
      <translation>Ganancia respecto a «{plan}»</translation>
    </message>
    <message>
      <source>Gap between columns (m)</source>
      <translation>Separación entre columnas (m)</translation>
    </message>
    <message>
      <source>Gap between rows on pitched roofs (m)</source>
      <translation>Separación entre filas en cubiertas inclinadas (m)</translation>
    </message>
    <message>
      <source>Generates a quarter in Valencia to try the tools on, with flat blocks, houses, a tower and trees. It writes a point cloud, footprints, an orthophoto, roof samples, the true roof planes and monthly means of the weather. Nothing is downloaded, and the buildings do not exist.</source>
      <translation>Genera un barrio en Valencia para probar las herramientas, con bloques de cubierta plana, casas, una torre y árboles. Escribe una nube de puntos, huellas de edificios, una ortofoto, muestras de cubierta, los planos de cubierta verdaderos y medias meteorológicas mensuales. No se descarga nada y los edificios no existen.</translation>
    </message>
    <message>
      <source>Generation</source>
      <translation>Generación</translation>
    </message>
    <message>
      <source>Generations without change</source>
      <translation>Generaciones sin cambios</translation>
    </message>
    <message>
      <source>Give a point cloud or a surface model, not both. The cloud shows more.</source>
      <translation>Indique una nube de puntos o un modelo de superficie, no ambos. La nube muestra más detalle.</translation>
    </message>
    <message>
      <source>Give either a plan as a layer, or a location for a rectangle, but not both.</source>
      <translation>Indique una planta como capa o una ubicación para un rectángulo, pero no ambas.</translation>
    </message>
    <message>
      <source>Give either a plot as a layer, or a location for a grid, but not both.</source>
      <translation>Indique una parcela como capa o una ubicación para una cuadrícula, pero no ambas.</translation>
    </message>
    <message>
      <source>Give either drawn buildings or a table of sizes, but not both.</source>
      <translation>Indique edificios dibujados o una tabla de tamaños, pero no ambos.</translation>
    </message>
    <message>
      <source>Give footprints, roof planes, roof samples or a library of roof colours.</source>
      <translation>Indique huellas, planos de cubierta, muestras de cubierta o una biblioteca de colores de cubierta.</translation>
    </message>
    <message>
      <source>Give the price of a kWh from the grid, or a file of prices by the hour.</source>
      <translation>Indique el precio de un kWh de la red, o un archivo de precios por horas.</translation>
    </message>
    <message>
      <source>Give two different aspects, or neither. From 0 to 360 keeps every direction.</source>
      <translation>Indique dos orientaciones distintas o ninguna. De 0 a 360 conserva todas las orientaciones.</translation>
    </message>
    <message>
      <source>Gives the temperature coefficient of each name in the field 'module', unless it is built in.</source>
      <translation>Da el coeficiente de temperatura de cada nombre del campo 'module', salvo que sea uno de los incluidos.</translation>
    </message>
    <message>
      <source>Global irradiation</source>
      <translation>Irradiación global</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Greatest compression (MPa)</source>
      <translation>Compresión máxima (MPa)</translation>
    </message>
    <message>
      <source>Greatest height (m)</source>
      <translation>Altura máxima (m)</translation>
    </message>
    <message>
      <source>Greatest tension (MPa)</source>
      <translation>Tracción máxima (MPa)</translation>
    </message>
    <message>
      <source>Ground albedo (0 to 1)</source>
      <translation>Albedo del terreno (0 a 1)</translation>
    </message>
    <message>
      <source>Groups of neighbouring panels that face the same way, with their energy by month.</source>
      <translation>Grupos de paneles contiguos con la misma orientación, con su energía por mes.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <source>Hay</source>
      <translation>Hay</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Altura (m)</translation>
    </message>
    <message>
      <source>Height above the floor (m)</source>
      <translation>Altura sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Height of the ground (m)</source>
      <translation>Cota del terreno (m)</translation>
    </message>
    <message>
      <source>Height of the supports (m)</source>
      <translation>Altura de los apoyos (m)</translation>
    </message>
    <message>
      <source>Heights (m)</source>
      <translation>Alturas (m)</translation>
    </message>
    <message>
      <source>Heights of the bare ground, in any CRS. Buildings stand on it, and its hills cast shade.</source>
      <translation>Cotas del terreno desnudo, en cualquier SRC. Los edificios se apoyan en él, y su relieve da sombra.</translation>
    </message>
    <message>
      <source>Heights of the ground, buildings and trees. It should include all that shades the site.</source>
      <translation>Alturas del terreno, los edificios y los árboles. Debe incluir todo lo que da sombra al emplazamiento.</translation>
    </message>
    <message>
      <source>Heights, from above</source>
      <translation>Alturas, en planta</translation>
    </message>
    <message>
      <source>Heliotect needs these Python packages: {names}. To get them, run 'Install Python packages' (heliotect:installpackages) from the Processing Toolbox, or from the menu Plugins &gt; Heliotect.</source>
      <translation>Heliotect necesita estos paquetes de Python: {names}. Para obtenerlos, ejecute «Instalar paquetes de Python» (heliotect:installpackages) desde la Caja de herramientas de Procesos o desde el menú Complementos &gt; Heliotect.</translation>
    </message>
    <message>
      <source>Heliotect needs {names}, but an older version is already loaded. Restart QGIS. If this message returns, turn off the plugin that loads the older version.</source>
      <translation>Heliotect necesita {names}, pero ya hay cargada una versión más antigua. Reinicie QGIS. Si este mensaje vuelve a aparecer, desactive el complemento que carga la versión antigua.</translation>
    </message>
    <message>
      <source>Heliotect needs {names}. The version in this QGIS is older, and replacing it could break QGIS. Install a newer QGIS.</source>
      <translation>Heliotect necesita {names}. La versión de este QGIS es más antigua, y reemplazarla podría estropear QGIS. Instale un QGIS más reciente.</translation>
    </message>
    <message>
      <source>Highest point (m)</source>
      <translation>Punto más alto (m)</translation>
    </message>
    <message>
      <source>Home</source>
      <translation>Vivienda</translation>
    </message>
    <message>
      <source>Horizon directions</source>
      <translation>Direcciones del horizonte</translation>
    </message>
    <message>
      <source>Horizon files (*.csv *.json *.txt *.hor *.CSV *.JSON *.TXT)</source>
      <translation>Archivos de horizonte (*.csv *.json *.txt *.hor *.CSV *.JSON *.TXT)</translation>
    </message>
    <message>
      <source>Hours of sun</source>
      <translation>Horas de sol</translation>
    </message>
    <message>
      <source>Hours of sun after</source>
      <translation>Horas de sol después</translation>
    </message>
    <message>
      <source>Hours of sun are counted on one cloudless day. EN 17037 takes one from 1 February to 21 March.</source>
      <translation>Las horas de sol se cuentan en un día despejado. La norma EN 17037 toma uno entre el 1 de febrero y el 21 de marzo.</translation>
    </message>
    <message>
      <source>Hours of sun are those of {day} with no cloud, while the sun is over {altitude:g}° high.</source>
      <translation>Las horas de sol son las del {day} sin nubes, con el sol a más de {altitude:g}° de altura.</translation>
    </message>
    <message>
      <source>Hours of sun at the ground floor of the sunniest facade</source>
      <translation>Horas de sol en planta baja de la fachada más soleada</translation>
    </message>
    <message>
      <source>Hours of sun at the lowest window</source>
      <translation>Horas de sol en la ventana más baja</translation>
    </message>
    <message>
      <source>Hours of sun before</source>
      <translation>Horas de sol antes</translation>
    </message>
    <message>
      <source>Hours of sun on the ground</source>
      <translation>Horas de sol en el suelo</translation>
    </message>
    <message>
      <source>Houses that share a wall can be told apart where their roofs step or their ridges change.</source>
      <translation>Las casas con medianera pueden separarse donde sus cubiertas forman un escalón o cambia la cumbrera.</translation>
    </message>
    <message>
      <source>How many other good plans to look for.</source>
      <translation>Cuántas otras buenas propuestas se buscan.</translation>
    </message>
    <message>
      <source>How many tiles of a large area are computed at once. Empty or 0: one for each core, as far as the free memory allows. The results are the same with any number.</source>
      <translation>Cuántas teselas de un área grande se calculan a la vez. Vacío o 0: una por núcleo, hasta donde lo permita la memoria libre. Los resultados son los mismos con cualquier número.</translation>
    </message>
    <message>
      <source>How the light of the sky is spread over it. Heliotect's other tools use Perez's model.</source>
      <translation>Cómo se reparte la radiación difusa por el cielo. Las demás herramientas de Heliotect usan el modelo de Perez.</translation>
    </message>
    <message>
      <source>How the panels are mounted</source>
      <translation>Montaje de los paneles</translation>
    </message>
    <message>
      <source>I agree to download and install the missing packages</source>
      <translation>Acepto descargar e instalar los paquetes que faltan</translation>
    </message>
    <message>
      <source>If not set, it follows the IDAE rule. With 0.02 the rows close up into one block.</source>
      <translation>Si no se indica, sigue la regla del IDAE. Con 0,02 las filas se juntan en un solo bloque.</translation>
    </message>
    <message>
      <source>In Spain the monthly credit is for systems of up to 100 kW, but one here has {kwp} kWp.</source>
      <translation>En España la compensación simplificada es para instalaciones de hasta 100 kW, pero aquí hay una de {kwp} kWp.</translation>
    </message>
    <message>
      <source>In bending</source>
      <translation>En flexión</translation>
    </message>
    <message>
      <source>In its shade, a panel must yield {best} of what the best unshaded one would, or {level} of a level one.</source>
      <translation>Con sus sombras, cada panel debe producir el {best} de lo que daría el mejor sin sombras, o el {level} de uno horizontal.</translation>
    </message>
    <message>
      <source>In place of a point cloud: a raster of heights with the buildings and trees (DSM), from a national survey or a drone. Cells of 0.5 m or less are best.</source>
      <translation>En lugar de una nube de puntos: un ráster de alturas con los edificios y los árboles (MDS), de un vuelo nacional o de un dron. Lo mejor son celdas de 0,5 m o menos.</translation>
    </message>
    <message>
      <source>In summer (months {months}) it gets {best} kWh, against {flat} under a flat roof.</source>
      <translation>En verano (meses {months}) recibe {best} kWh, frente a {flat} bajo una cubierta plana.</translation>
    </message>
    <message>
      <source>In the cells of a grid</source>
      <translation>En las celdas de una cuadrícula</translation>
    </message>
    <message>
      <source>In the unit of the irradiation: the total of the period, or the daily mean if that is chosen.</source>
      <translation>En la unidad de la irradiación: el total del periodo, o la media diaria si se ha elegido.</translation>
    </message>
    <message>
      <source>In the unit of the layer's CRS, unless the field's name ends in one, as height_m does.</source>
      <translation>En la unidad del SRC de la capa, salvo que el nombre del campo termine en una unidad, como height_m.</translation>
    </message>
    <message>
      <source>In tile {tile}: {warning}</source>
      <translation>En la tesela {tile}: {warning}</translation>
    </message>
    <message>
      <source>In total</source>
      <translation>En total</translation>
    </message>
    <message>
      <source>In winter (months {months}) it gets {best} kWh, against {flat} under a flat roof.</source>
      <translation>En invierno (meses {months}) recibe {best} kWh, frente a {flat} bajo una cubierta plana.</translation>
    </message>
    <message>
      <source>In year {year}: the inverter, at {share} of the panels' cost, and any battery</source>
      <translation>En el año {year}: el inversor, por el {share} del coste de los paneles, y la batería si la hay</translation>
    </message>
    <message>
      <source>In {file} the direct and the diffuse light do not add up to the global light: they are off by {hourly:.0f} % hour by hour, and by {yearly:.0f} % over the year. The global light is kept, and they are fitted to it.</source>
      <translation>En {file} la luz directa y la difusa no suman la global: se desvían un {hourly:.0f} % hora a hora y un {yearly:.0f} % en el año. Se conserva la global y se ajustan a ella.</translation>
    </message>
    <message>
      <source>In {file}, '{column}' is about {price} for a kWh. If it is in cents or for a MWh, say so in its header, as in 'price (cents)' or 'price (EUR/MWh)'.</source>
      <translation>En {file}, «{column}» ronda {price} por kWh. Si está en céntimos o por MWh, indíquelo en su encabezado, como en «precio (céntimos)» o «precio (EUR/MWh)».</translation>
    </message>
    <message>
      <source>In {file}, both '{first}' and '{second}' may be the price. Keep one such column.</source>
      <translation>En {file}, tanto «{first}» como «{second}» pueden ser el precio. Deje una sola columna así.</translation>
    </message>
    <message>
      <source>In {file}, day and month cannot be told apart. Write the dates like 2025-09-21.</source>
      <translation>En {file} no se distingue el día del mes. Escriba las fechas como 2025-09-21.</translation>
    </message>
    <message>
      <source>In {file}, each time marks the end of a step of {minutes:g} minutes, at {offset}.</source>
      <translation>En {file}, cada hora marca el final de un intervalo de {minutes:g} minutos, en {offset}.</translation>
    </message>
    <message>
      <source>In {file}, each time marks the middle of a step of {minutes:g} minutes, at {offset}.</source>
      <translation>En {file}, cada hora marca el centro de un intervalo de {minutes:g} minutos, en {offset}.</translation>
    </message>
    <message>
      <source>In {file}, each time marks the start of a step of {minutes:g} minutes, at {offset}.</source>
      <translation>En {file}, cada hora marca el inicio de un intervalo de {minutes:g} minutos, en {offset}.</translation>
    </message>
    <message>
      <source>In {file}, {count} meters are left out: {ids}. The first of them: {problem}</source>
      <translation>En {file} se omiten {count} contadores: {ids}. El primero de ellos: {problem}</translation>
    </message>
    <message>
      <source>In {file}, {count} of the meters seem to have panels behind them already. Only what they draw from the grid is counted, so the results are those of further panels.</source>
      <translation>En {file}, {count} de los contadores parecen tener ya paneles. Solo se cuenta lo que toman de la red, así que los resultados son los de paneles adicionales.</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <source>Install Python packages</source>
      <translation>Instalar paquetes de Python</translation>
    </message>
    <message>
      <source>Install {names}, and the packages that they need?</source>
      <translation>¿Instalar {names} y los paquetes que necesitan?</translation>
    </message>
    <message>
      <source>Installed cost per kWp</source>
      <translation>Coste instalado por kWp</translation>
    </message>
    <message>
      <source>Installed. The default is in euros.</source>
      <translation>Instalada. El valor predeterminado está en euros.</translation>
    </message>
    <message>
      <source>Installing the packages. This may take a few minutes.</source>
      <translation>Instalando los paquetes. Puede tardar unos minutos.</translation>
    </message>
    <message>
      <source>Install…</source>
      <translation>Instalar…</translation>
    </message>
    <message>
      <source>Irradiation</source>
      <translation>Irradiación</translation>
    </message>
    <message>
      <source>Irradiation (kWh/m² a year)</source>
      <translation>Irradiación (kWh/m² al año)</translation>
    </message>
    <message>
      <source>Irradiation by month</source>
      <translation>Irradiación por mes</translation>
    </message>
    <message>
      <source>Irradiation of the floor beneath (kWh/m²)</source>
      <translation>Irradiación del suelo bajo la faceta (kWh/m²)</translation>
    </message>
    <message>
      <source>Irradiation over the period (kWh/m²)</source>
      <translation>Irradiación en el periodo (kWh/m²)</translation>
    </message>
    <message>
      <source>Isotropic</source>
      <translation>Isótropo</translation>
    </message>
    <message>
      <source>It breaks: {rules}.</source>
      <translation>Incumple: {rules}.</translation>
    </message>
    <message>
      <source>It covers only {days} days. Use a file with at least ten months, and better a year.</source>
      <translation>Solo abarca {days} días. Use un archivo con al menos diez meses, y mejor un año.</translation>
    </message>
    <message>
      <source>It exceeds the limit of {count} surfaces or {area} m². Split it, or try fewer modules and tilts.</source>
      <translation>Supera el límite de {count} superficies o {area} m². Divídalo o pruebe con menos módulos e inclinaciones.</translation>
    </message>
    <message>
      <source>It gets index.html and the folder solarmap. An earlier map is replaced.</source>
      <translation>Recibe index.html y la carpeta solarmap. Un mapa anterior se sustituye.</translation>
    </message>
    <message>
      <source>It has a slope but no aspect. Add a field 'aspect', in degrees from north.</source>
      <translation>Tiene pendiente, pero no orientación. Añada un campo «aspect», en grados desde el norte.</translation>
    </message>
    <message>
      <source>It has more values than the header has columns. With decimal commas, separate the columns with semicolons.</source>
      <translation>Tiene más valores que columnas hay en el encabezado. Si usa coma decimal, separe las columnas con punto y coma.</translation>
    </message>
    <message>
      <source>It has no column '{column}'. Its columns are: {all}.</source>
      <translation>No tiene la columna «{column}». Sus columnas son: {all}.</translation>
    </message>
    <message>
      <source>It has only one row. Use a file with a whole year.</source>
      <translation>Solo tiene una fila. Use un archivo con un año entero.</translation>
    </message>
    <message>
      <source>It has several values for each time. For several meters, add a column building_id.</source>
      <translation>Tiene varios valores para cada hora. Si son varios contadores, añada una columna building_id.</translation>
    </message>
    <message>
      <source>It holds for each existing building on its own. Left empty, the loss is only reported.</source>
      <translation>Se aplica a cada edificio existente por separado. Si se deja vacía, solo se informa de la pérdida.</translation>
    </message>
    <message>
      <source>Iterations</source>
      <translation>Iteraciones</translation>
    </message>
    <message>
      <source>Its centre. Pick it on the map, or type longitude,latitude [EPSG:4326].</source>
      <translation>Su centro. Señálelo en el mapa o escriba longitud,latitud [EPSG:4326].</translation>
    </message>
    <message>
      <source>Its colours are kept, and the samples are added to them.</source>
      <translation>Se conservan sus colores y se les añaden las muestras.</translation>
    </message>
    <message>
      <source>Its field 'clear_wkt' is cut short or lies elsewhere. Save the planes as a GeoPackage, or empty the field if the plane has no obstacles.</source>
      <translation>Su campo «clear_wkt» está cortado o cae en otro lugar. Guarde los planos como GeoPackage, o vacíe el campo si el plano no tiene obstáculos.</translation>
    </message>
    <message>
      <source>Its rows are more than an hour apart. Use a file with hourly or shorter steps.</source>
      <translation>Sus filas distan más de una hora. Use un archivo con intervalos de una hora o menos.</translation>
    </message>
    <message>
      <source>Its values only rise, like a meter's dial. Give the energy used in each step.</source>
      <translation>Sus valores solo crecen, como la lectura de un contador. Indique la energía consumida en cada intervalo.</translation>
    </message>
    <message>
      <source>JSON files (*.json)</source>
      <translation>Archivos JSON (*.json)</translation>
    </message>
    <message>
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <extracomment>Twelve words, separated by spaces.</extracomment>
      <translation>ene feb mar abr may jun jul ago sep oct nov dic</translation>
    </message>
    <message>
      <source>January</source>
      <translation>Enero</translation>
    </message>
    <message>
      <source>January (kWh)</source>
      <translation>Enero (kWh)</translation>
    </message>
    <message>
      <source>July</source>
      <translation>Julio</translation>
    </message>
    <message>
      <source>July (kWh)</source>
      <translation>Julio (kWh)</translation>
    </message>
    <message>
      <source>June</source>
      <translation>Junio</translation>
    </message>
    <message>
      <source>June (kWh)</source>
      <translation>Junio (kWh)</translation>
    </message>
    <message>
      <source>Keep obstacles that the closing covers</source>
      <translation>Conservar los obstáculos que tapa el cierre</translation>
    </message>
    <message>
      <source>Keep only the panels that pay</source>
      <translation>Conservar solo los paneles rentables</translation>
    </message>
    <message>
      <source>Keeps finished tiles, so that a run with the same folder goes on where it stopped.</source>
      <translation>Guarda las teselas terminadas, para que una ejecución con la misma carpeta siga donde se detuvo.</translation>
    </message>
    <message>
      <source>Keeps the limits</source>
      <translation>Cumple los límites</translation>
    </message>
    <message>
      <source>Keeps the parts of roof planes that have a roof's colour, are flat or face the sun, stay clear of edges and obstacles, and get enough irradiation. Current practice also leaves terraces and stair heads free. The log gives the area left after each step.</source>
      <translation>Conserva las partes de los planos de cubierta que tienen color de cubierta, son planas o miran al sol, quedan apartadas de bordes y obstáculos y reciben suficiente irradiación. La práctica actual deja libres además terrazas y casetones. El registro indica la superficie que queda tras cada paso.</translation>
    </message>
    <message>
      <source>Kept free along eaves, verges, ridges and valleys. Local wind and fire rules may ask for more.</source>
      <translation>Se deja libre junto a aleros, remates laterales, cumbreras y limahoyas. La normativa local de viento e incendios puede exigir más.</translation>
    </message>
    <message>
      <source>Kept free along edges, parapets and walls. Local wind and fire rules may ask for more.</source>
      <translation>Se deja libre junto a bordes, petos y muros. La normativa local de viento e incendios puede exigir más.</translation>
    </message>
    <message>
      <source>Kept free around chimneys and other holes in a roof plane.</source>
      <translation>Se deja libre alrededor de las chimeneas y otros huecos de un plano de cubierta.</translation>
    </message>
    <message>
      <source>Knee</source>
      <translation>Codo</translation>
    </message>
    <message>
      <source>LAS or LAZ files, or a folder of them.</source>
      <translation>Archivos LAS o LAZ, o una carpeta que los contenga.</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <source>Largest shift of the photo (m)</source>
      <translation>Desplazamiento máximo de la foto (m)</translation>
    </message>
    <message>
      <source>Largest system on a building (kWp)</source>
      <translation>Instalación máxima por edificio (kWp)</translation>
    </message>
    <message>
      <source>Last day (1 to 365)</source>
      <translation>Último día (1 a 365)</translation>
    </message>
    <message>
      <source>Latitude and longitude (°)</source>
      <translation>Latitud y longitud (°)</translation>
    </message>
    <message>
      <source>Laying out the panels.</source>
      <translation>Colocando los paneles.</translation>
    </message>
    <message>
      <source>Layouts tried</source>
      <translation>Disposiciones probadas</translation>
    </message>
    <message>
      <source>Lays rows of PV panels on roof surfaces: on racks where the roof is flat, and in its plane where it is pitched. Current practice gives tidy blocks of today's modules; the published method keeps what gives the most energy. Each panel gets its own yield, in the shade of the row in front and of the surface model.</source>
      <translation>Coloca filas de paneles fotovoltaicos sobre superficies de cubierta: en estructuras inclinadas si la cubierta es plana, y coplanares si es inclinada. La práctica actual da bloques ordenados de módulos de hoy; el método publicado conserva lo que da más energía. La producción se calcula panel a panel, con la sombra de la fila delantera y la del modelo de superficie.</translation>
    </message>
    <message>
      <source>Least altitude of the sun (°)</source>
      <translation>Altura solar mínima (°)</translation>
    </message>
    <message>
      <source>Least hours of sun</source>
      <translation>Horas de sol mínimas</translation>
    </message>
    <message>
      <source>Least irradiation (kWh/m² a year)</source>
      <translation>Irradiación mínima (kWh/m² al año)</translation>
    </message>
    <message>
      <source>Left empty, it follows the rules. Published method: {0}. Current practice: {1}.</source>
      <translation>Si se deja vacío, sigue las reglas. Método publicado: {0}. Práctica actual: {1}.</translation>
    </message>
    <message>
      <source>Left empty, it is 1 m, or more for a large site.</source>
      <translation>Si se deja vacío, es de 1 m, o más en una zona grande.</translation>
    </message>
    <message>
      <source>Left empty, the battery fills or empties in two hours.</source>
      <translation>Si se deja vacío, la batería se llena o se vacía en dos horas.</translation>
    </message>
    <message>
      <source>Left free</source>
      <translation>Se dejan libres</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>No se incluyen</translation>
    </message>
    <message>
      <source>Legend and layers</source>
      <translation>Leyenda y capas</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Largo (m)</translation>
    </message>
    <message>
      <source>Length of the rectangle (m)</source>
      <translation>Largo del rectángulo (m)</translation>
    </message>
    <message>
      <source>Length on the slope (m)</source>
      <translation>Largo sobre la pendiente (m)</translation>
    </message>
    <message>
      <source>LiDAR points</source>
      <translation>Puntos LiDAR</translation>
    </message>
    <message>
      <source>LiDAR points per m²</source>
      <translation>Puntos LiDAR por m²</translation>
    </message>
    <message>
      <source>Library of roof colours</source>
      <translation>Biblioteca de colores de cubierta</translation>
    </message>
    <message>
      <source>Library to extend</source>
      <translation>Biblioteca que ampliar</translation>
    </message>
    <message>
      <source>Lifetime</source>
      <translation>Vida útil</translation>
    </message>
    <message>
      <source>Lifetime (years)</source>
      <translation>Vida útil (años)</translation>
    </message>
    <message>
      <source>Lightest</source>
      <translation>La más ligera</translation>
    </message>
    <message>
      <source>Link to this roof</source>
      <translation>Enlace a esta cubierta</translation>
    </message>
    <message>
      <source>Linke turbidity, as in r.sun</source>
      <translation>Turbidez de Linke, como en r.sun</translation>
    </message>
    <message>
      <source>Listed plan {number}</source>
      <translation>Propuesta indicada {number}</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>Ubicación</translation>
    </message>
    <message>
      <source>Long runs</source>
      <translation>Ejecuciones largas</translation>
    </message>
    <message>
      <source>Long side (landscape)</source>
      <translation>Lado largo (horizontal)</translation>
    </message>
    <message>
      <source>Longitude and latitude, in place of a polygon.</source>
      <translation>Longitud y latitud, en lugar de un polígono.</translation>
    </message>
    <message>
      <source>Looking for obstacles in the orthophoto.</source>
      <translation>Buscando obstáculos en la ortofoto.</translation>
    </message>
    <message>
      <source>Loss (%)</source>
      <translation>Pérdida (%)</translation>
    </message>
    <message>
      <source>Loss to shade</source>
      <translation>Pérdida por sombras</translation>
    </message>
    <message>
      <source>Loss to shade (%)</source>
      <translation>Pérdida por sombras (%)</translation>
    </message>
    <message>
      <source>Lost to shade (%)</source>
      <translation>Pérdida por sombras (%)</translation>
    </message>
    <message>
      <source>Lower sun does not count towards the hours of sun. Each country sets its own value.</source>
      <translation>El sol más bajo no cuenta en las horas de sol. Cada país fija su propio valor.</translation>
    </message>
    <message>
      <source>Lower than the minimum height</source>
      <translation>Por debajo de la altura mínima</translation>
    </message>
    <message>
      <source>Lowest height (m)</source>
      <translation>Altura mínima (m)</translation>
    </message>
    <message>
      <source>Lowest yield of a panel (kWh/kWp a year)</source>
      <translation>Producción mínima de un panel (kWh/kWp al año)</translation>
    </message>
    <message>
      <source>Made with Heliotect.</source>
      <translation>Hecho con Heliotect.</translation>
    </message>
    <message>
      <source>Makes a raster of the highest point in each cell: roofs, trees and ground, all that casts shade. Noise, wires and birds are left out, and gaps are filled. Heights are in metres.</source>
      <translation>Crea un ráster con el punto más alto de cada celda: cubiertas, árboles y terreno, todo lo que da sombra. Se excluyen el ruido, los cables y las aves, y se rellenan los huecos. Las alturas están en metros.</translation>
    </message>
    <message>
      <source>Makes the shell's weight a third objective of the front.</source>
      <translation>Añade el peso de la lámina como tercer objetivo del frente.</translation>
    </message>
    <message>
      <source>Making the surface model.</source>
      <translation>Creando el modelo de superficie.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map. The arrow keys move it, + and − zoom, and Enter picks the roof in the middle.</source>
      <translation>Mapa. Las flechas lo desplazan, + y − lo acercan y alejan, e Intro elige la cubierta del centro.</translation>
    </message>
    <message>
      <source>Maps the sunlight, in kWh/m², that each cell of a surface model gets in a year or in a range of days. Buildings and trees block both the sun and the sky. Give a weather file or monthly means: without them the sky is always clear, and the result is an upper bound.</source>
      <translation>Calcula el mapa de la irradiación, en kWh/m², que recibe cada celda de un modelo de superficie en un año o en un intervalo de días. Los edificios y los árboles tapan tanto el sol como el cielo. Indique un archivo meteorológico o medias mensuales: sin ellos el cielo está siempre despejado y el resultado es una cota superior.</translation>
    </message>
    <message>
      <source>March</source>
      <translation>Marzo</translation>
    </message>
    <message>
      <source>March (kWh)</source>
      <translation>Marzo (kWh)</translation>
    </message>
    <message>
      <source>Margin without headroom (m)</source>
      <translation>Margen sin altura libre (m)</translation>
    </message>
    <message>
      <source>Mask above the threshold</source>
      <translation>Máscara por encima del umbral</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <source>Maximum slope (°)</source>
      <translation>Pendiente máxima (°)</translation>
    </message>
    <message>
      <source>May</source>
      <translation>Mayo</translation>
    </message>
    <message>
      <source>May (kWh)</source>
      <translation>Mayo (kWh)</translation>
    </message>
    <message>
      <source>Mean of the elite</source>
      <translation>Media de la élite</translation>
    </message>
    <message>
      <source>Mean on the facades</source>
      <translation>Media en las fachadas</translation>
    </message>
    <message>
      <source>Means from January to December, for the yield of panels where there is no weather file.</source>
      <translation>Medias de enero a diciembre, para la producción de los paneles cuando no hay archivo meteorológico.</translation>
    </message>
    <message>
      <source>Measure the sun</source>
      <translation>Medir el sol</translation>
    </message>
    <message>
      <source>Medianera angle (°, east negative)</source>
      <translation>Ángulo de medianera (°, negativo al este)</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>Miembro</translation>
    </message>
    <message>
      <source>Member of the front (0 for its knee)</source>
      <translation>Miembro del frente (0 para su codo)</translation>
    </message>
    <message>
      <source>Member that is no building</source>
      <translation>Miembro que no es un edificio</translation>
    </message>
    <message>
      <source>Member {name} has a share, but its consumption is not known.</source>
      <translation>El miembro {name} tiene un coeficiente, pero no se conoce su consumo.</translation>
    </message>
    <message>
      <source>Members of the front</source>
      <translation>Miembros del frente</translation>
    </message>
    <message>
      <source>Mesh</source>
      <translation>Malla</translation>
    </message>
    <message>
      <source>Meter file</source>
      <translation>Archivo del contador</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Minimum distance between buildings (m)</source>
      <translation>Distancia mínima entre edificios (m)</translation>
    </message>
    <message>
      <source>Minimum headroom (m)</source>
      <translation>Altura libre mínima (m)</translation>
    </message>
    <message>
      <source>Minimum obstacle height (m)</source>
      <translation>Altura mínima de un obstáculo (m)</translation>
    </message>
    <message>
      <source>Minimum plane area (m²)</source>
      <translation>Superficie mínima de un plano (m²)</translation>
    </message>
    <message>
      <source>Minimum roof height (m)</source>
      <translation>Altura mínima de cubierta (m)</translation>
    </message>
    <message>
      <source>Minimum slope for drainage (°)</source>
      <translation>Pendiente mínima de desagüe (°)</translation>
    </message>
    <message>
      <source>Minimum volume (m³)</source>
      <translation>Volumen mínimo (m³)</translation>
    </message>
    <message>
      <source>Module</source>
      <translation>Módulo</translation>
    </message>
    <message>
      <source>Modules give {low:g} to {high:g} W per m², but these panels do not: {panels}. Check their size, and that 'watts' is in W.</source>
      <translation>Los módulos dan de {low:g} a {high:g} W por m², pero estos paneles no: {panels}. Compruebe su tamaño y que 'watts' esté en W.</translation>
    </message>
    <message>
      <source>Modules tried</source>
      <translation>Módulos probados</translation>
    </message>
    <message>
      <source>Money</source>
      <translation>Economía</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <source>Month of the day for hours of sun</source>
      <translation>Mes del día para las horas de sol</translation>
    </message>
    <message>
      <source>Month {month}</source>
      <translation>Mes {month}</translation>
    </message>
    <message>
      <source>Monthly balance (kWh)</source>
      <translation>Balance mensual (kWh)</translation>
    </message>
    <message>
      <source>Monthly credit, capped</source>
      <translation>Compensación mensual con límite (simplificada)</translation>
    </message>
    <message>
      <source>Monthly means of sunlight (kWh/m² a day)</source>
      <translation>Medias mensuales de irradiación (kWh/m² al día)</translation>
    </message>
    <message>
      <source>Months</source>
      <translation>Meses</translation>
    </message>
    <message>
      <source>Months are whole numbers from 1 to 12, such as 6; 7; 8.</source>
      <translation>Los meses son números enteros de 1 a 12, por ejemplo 6; 7; 8.</translation>
    </message>
    <message>
      <source>More draw the shadows of thin objects more finely, and take longer. Usually 80.</source>
      <translation>Con más direcciones, las sombras de los objetos delgados son más precisas y el cálculo tarda más. Lo habitual es 80.</translation>
    </message>
    <message>
      <source>More of them allow a more varied shape, and take longer. From 2 to 12.</source>
      <translation>Con más puntos la forma puede ser más variada y el cálculo tarda más. De 2 a 12.</translation>
    </message>
    <message>
      <source>More search more widely, and take longer.</source>
      <translation>Con más, la búsqueda es más amplia y tarda más.</translation>
    </message>
    <message>
      <source>Most generations</source>
      <translation>Máximo de generaciones</translation>
    </message>
    <message>
      <source>Most load to add to a roof (kg/m²)</source>
      <translation>Carga máxima que añadir a una cubierta (kg/m²)</translation>
    </message>
    <message>
      <source>Mounting</source>
      <translation>Montaje</translation>
    </message>
    <message>
      <source>Move, delete or copy panels with QGIS's editing tools, or bring a layout from elsewhere, and get each panel's yield again, in the shade of the surface model and of its building's other panels.
A panel's size is that of its polygon, and its angles are those in its fields: if you turn a panel, change its azimuth too.</source>
      <translation>Mueva, elimine o copie paneles con las herramientas de edición de QGIS, o traiga una distribución de otro programa, y obtenga de nuevo la producción de cada panel, con la sombra del modelo de superficie y de los demás paneles de su edificio.
El tamaño de un panel es el de su polígono, y sus ángulos son los de sus campos: si gira un panel, cambie también su acimut.</translation>
    </message>
    <message>
      <source>Moves or turns one building at a time while that helps. The published method does not.</source>
      <translation>Desplaza o gira los edificios de uno en uno mientras eso mejore. El método publicado no lo hace.</translation>
    </message>
    <message>
      <source>Mutation</source>
      <translation>Mutación</translation>
    </message>
    <message>
      <source>N</source>
      <extracomment>North, on a map's arrow.</extracomment>
      <translation>N</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Names each building, and lets visitors search for it.</source>
      <translation>Da nombre a cada edificio y permite buscarlo.</translation>
    </message>
    <message>
      <source>Narrower rectangles are left out.</source>
      <translation>Se excluyen los rectángulos más estrechos.</translation>
    </message>
    <message>
      <source>Narrowest rectangle (m)</source>
      <translation>Ancho mínimo de un rectángulo (m)</translation>
    </message>
    <message>
      <source>Needed only where the files state none, or a wrong one. It does not reproject them.</source>
      <translation>Solo hace falta si los archivos no indican ninguno, o indican uno erróneo. No los reproyecta.</translation>
    </message>
    <message>
      <source>Neighbouring buildings</source>
      <translation>Edificios vecinos</translation>
    </message>
    <message>
      <source>Neighbours assessed: {count}. Together they lose {lost} MWh, and none more than {worst}.</source>
      <translation>Vecinos evaluados: {count}. En conjunto pierden {lost} MWh, y ninguno más del {worst}.</translation>
    </message>
    <message>
      <source>Neighbours lose (MWh)</source>
      <translation>Pérdida de los vecinos (MWh)</translation>
    </message>
    <message>
      <source>Neighbours off the terrain model, which stand at its nearest height: {count}.</source>
      <translation>Vecinos fuera del modelo del terreno, que toman su cota más próxima: {count}.</translation>
    </message>
    <message>
      <source>Neighbours' loss</source>
      <translation>Pérdida de los vecinos</translation>
    </message>
    <message>
      <source>Neither kind moves, so both must take the shell's thrust. Pinned ones let it turn.</source>
      <translation>Ninguno de los dos se desplaza, así que ambos deben resistir el empuje de la lámina. Los articulados la dejan girar.</translation>
    </message>
    <message>
      <source>Net present value</source>
      <translation>Valor actual neto</translation>
    </message>
    <message>
      <source>Net present value against size</source>
      <translation>Valor actual neto según el tamaño</translation>
    </message>
    <message>
      <source>New buildings</source>
      <translation>Edificios nuevos</translation>
    </message>
    <message>
      <source>New inverter (% of the panels' cost)</source>
      <translation>Inversor nuevo (% del coste de los paneles)</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address}. Check the address, or leave it empty.</source>
      <translation>Ningún planificador de Dask responde en {address}. Compruebe la dirección o déjela vacía.</translation>
    </message>
    <message>
      <source>No building gets panels. The reasons are listed below.</source>
      <translation>Ningún edificio recibe paneles. Los motivos se indican más abajo.</translation>
    </message>
    <message>
      <source>No building has both a footprint and a height above ground. Check the layer.</source>
      <translation>Ningún edificio tiene a la vez huella y altura sobre rasante. Compruebe la capa.</translation>
    </message>
    <message>
      <source>No building matches. Try fewer words.</source>
      <translation>Ningún edificio coincide. Pruebe con menos palabras.</translation>
    </message>
    <message>
      <source>No building touches the area. Choose another area, or leave it empty.</source>
      <translation>Ningún edificio toca la zona. Elija otra zona o déjela vacía.</translation>
    </message>
    <message>
      <source>No class of {file} holds the buildings alone, so roofs were told from ground and trees by their shape and their returns. Check them on the map, or add footprints.</source>
      <translation>Ninguna clase de {file} contiene solo los edificios, así que las cubiertas se distinguieron del suelo y de los árboles por su forma y sus retornos. Revíselas en el mapa o añada huellas.</translation>
    </message>
    <message>
      <source>No keep-out polygon lies on a roof, so none has any effect. Check their CRS.</source>
      <translation>Ninguna de las zonas que dejar libres cae sobre una cubierta, así que no tienen efecto. Compruebe su SRC.</translation>
    </message>
    <message>
      <source>No member of the front beats another in every objective. The less strain energy, the stiffer the roof. To export a member, run again with its number, or ask for the members of the front as an output.</source>
      <translation>Ningún miembro del frente supera a otro en todos los objetivos. A menor energía de deformación, más rígida es la cubierta. Para exportar un miembro, ejecute de nuevo con su número, o pida los miembros del frente como salida.</translation>
    </message>
    <message>
      <source>No member of the shared system has panels. List their building too, with a share of 0.</source>
      <translation>Ningún miembro de la instalación compartida tiene paneles. Incluya también el edificio que los tiene, con un coeficiente de 0.</translation>
    </message>
    <message>
      <source>No month is chosen. Choose at least one.</source>
      <translation>No se ha elegido ningún mes. Elija al menos uno.</translation>
    </message>
    <message>
      <source>No neighbour is near the plot, so the limit on their loss has no effect.</source>
      <translation>No hay ningún vecino cerca de la parcela, así que el límite de su pérdida no tiene efecto.</translation>
    </message>
    <message>
      <source>No new building may overlap these.</source>
      <translation>Ningún edificio nuevo puede invadirlas.</translation>
    </message>
    <message>
      <source>No no-build area touches the plot.</source>
      <translation>Ninguna zona no edificable toca la parcela.</translation>
    </message>
    <message>
      <source>No number of panels would pay</source>
      <translation>Ningún número de paneles sería rentable</translation>
    </message>
    <message>
      <source>No panels</source>
      <translation>Sin paneles</translation>
    </message>
    <message>
      <source>No panels are proposed for this roof.</source>
      <translation>No se proponen paneles para esta cubierta.</translation>
    </message>
    <message>
      <source>No part of the roof is steeper.</source>
      <translation>Ninguna parte de la cubierta la supera.</translation>
    </message>
    <message>
      <source>No part of the roof is suitable</source>
      <translation>Ninguna parte de la cubierta es apta</translation>
    </message>
    <message>
      <source>No plain plan keeps the rules. '{plan}' breaks: {rules}.</source>
      <translation>Ninguna propuesta sencilla cumple las reglas. «{plan}» incumple: {rules}.</translation>
    </message>
    <message>
      <source>No plan was found in which every neighbour loses at most {cap:g} % of its sun; the best reaches {least:.1f} %. Raise that limit, or use fewer or lower buildings.</source>
      <translation>No se ha encontrado ninguna propuesta en la que cada vecino pierda como máximo el {cap:g} % de su sol; la mejor llega al {least:.1f} %. Suba ese límite, o use menos edificios o más bajos.</translation>
    </message>
    <message>
      <source>No plane fits the roof</source>
      <translation>Ningún plano se ajusta a la cubierta</translation>
    </message>
    <message>
      <source>No point cloud was given. Choose a LAS or LAZ file.</source>
      <translation>No se ha indicado ninguna nube de puntos. Elija un archivo LAS o LAZ.</translation>
    </message>
    <message>
      <source>No price was given, so consumption, savings and sizing are left out.</source>
      <translation>No se indicó ningún precio, así que se omiten el consumo, el ahorro y el dimensionado.</translation>
    </message>
    <message>
      <source>No rectangle of {area:g} m² fits. Allow smaller ones, or lay panels on the areas.</source>
      <translation>No cabe ningún rectángulo de {area:g} m². Permita rectángulos menores o coloque los paneles sobre las zonas aptas.</translation>
    </message>
    <message>
      <source>No roof has the library's colours. Add samples on this orthophoto.</source>
      <translation>Ninguna cubierta tiene los colores de la biblioteca. Añada muestras sobre esta ortofoto.</translation>
    </message>
    <message>
      <source>No roof is suitable. The log shows which step left none.</source>
      <translation>Ninguna cubierta es apta. El registro muestra en qué paso no quedó ninguna.</translation>
    </message>
    <message>
      <source>No roof points in the footprint</source>
      <translation>No hay puntos de cubierta en la huella</translation>
    </message>
    <message>
      <source>No roof sample lies on the orthophoto. Put points or polygons on its roofs.</source>
      <translation>Ninguna muestra de cubierta cae sobre la ortofoto. Sitúe puntos o polígonos sobre sus cubiertas.</translation>
    </message>
    <message>
      <source>No roof stands out from the ground in {file}. It may be a terrain model, or too coarse. Choose a surface model (DSM) that includes the buildings, with cells of 1 m or less.</source>
      <translation>Ninguna cubierta sobresale del suelo en {file}. Puede ser un modelo del terreno, o tener celdas demasiado grandes. Elija un modelo de superficie (MDS) que incluya los edificios, con celdas de 1 m o menos.</translation>
    </message>
    <message>
      <source>No room for an array of panels</source>
      <translation>No cabe un grupo de paneles</translation>
    </message>
    <message>
      <source>No shell with supports at {support:g} m and a greatest height of {high:g} m can keep these limits: {limits}. Relax a limit, raise a height or add control points.</source>
      <translation>Ninguna lámina con apoyos a {support:g} m y una altura máxima de {high:g} m puede cumplir estos límites: {limits}. Relaje un límite, aumente una altura o añada puntos de control.</translation>
    </message>
    <message>
      <source>No sunlight reaches this place in summer or in winter. Choose other months.</source>
      <translation>A este lugar no llega luz solar en verano o en invierno. Elija otros meses.</translation>
    </message>
    <message>
      <source>No sunlight reaches this place in the chosen period. Choose other months.</source>
      <translation>A este lugar no llega el sol en el periodo elegido. Elija otros meses.</translation>
    </message>
    <message>
      <source>No surface model was given, so nothing around the shell shades it.</source>
      <translation>No se ha indicado un modelo de superficie, así que nada del entorno da sombra a la lámina.</translation>
    </message>
    <message>
      <source>No usable height</source>
      <translation>Sin altura válida</translation>
    </message>
    <message>
      <source>No value</source>
      <translation>Sin valor</translation>
    </message>
    <message>
      <source>No way was found to fit {count} buildings at a minimum distance of {distance:g} m: there is room for about {room}. Use fewer buildings or a smaller distance.</source>
      <translation>No se ha encontrado la forma de ubicar {count} edificios a una distancia mínima de {distance:g} m: caben aproximadamente {room}. Use menos edificios o una distancia menor.</translation>
    </message>
    <message>
      <source>No weather was given, so the sky is clear all year: the results are an upper bound.</source>
      <translation>No se han indicado datos meteorológicos, así que el cielo está despejado todo el año: los resultados son una cota superior.</translation>
    </message>
    <message>
      <source>No-build areas</source>
      <translation>Zonas no edificables</translation>
    </message>
    <message>
      <source>None of the meters in {file} ({meters}) is in the buildings' field '{field}'. Choose the field that holds their ids.</source>
      <translation>Ninguno de los contadores de {file} ({meters}) está en el campo '{field}' de los edificios. Elija el campo que contiene sus identificadores.</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <source>North-east</source>
      <translation>Noreste</translation>
    </message>
    <message>
      <source>North-west</source>
      <translation>Noroeste</translation>
    </message>
    <message>
      <source>Not within its lifetime</source>
      <translation>No se amortiza en su vida útil</translation>
    </message>
    <message>
      <source>Nothing above ground</source>
      <translation>Nada sobre el suelo</translation>
    </message>
    <message>
      <source>Nothing is downloaded without this.</source>
      <translation>Sin esto no se descarga nada.</translation>
    </message>
    <message>
      <source>November</source>
      <translation>Noviembre</translation>
    </message>
    <message>
      <source>November (kWh)</source>
      <translation>Noviembre (kWh)</translation>
    </message>
    <message>
      <source>Number of buildings</source>
      <translation>Número de edificios</translation>
    </message>
    <message>
      <source>OBJ files (*.obj)</source>
      <translation>Archivos OBJ (*.obj)</translation>
    </message>
    <message>
      <source>Obstacles and edges</source>
      <translation>Obstáculos y bordes</translation>
    </message>
    <message>
      <source>October</source>
      <translation>Octubre</translation>
    </message>
    <message>
      <source>October (kWh)</source>
      <translation>Octubre (kWh)</translation>
    </message>
    <message>
      <source>Of PVGIS 5, or of a copy of it. An address of PVGIS 6 will not work: its paths differ.</source>
      <translation>De PVGIS 5 o de una copia suya. Una dirección de PVGIS 6 no sirve: sus rutas son otras.</translation>
    </message>
    <message>
      <source>Of energy, above inflation.</source>
      <translation>De la energía, por encima de la inflación.</translation>
    </message>
    <message>
      <source>Of the clock in meter and price files, such as Europe/Madrid. Left empty, the file or the site tells it.</source>
      <translation>De las horas de los archivos del contador y de precios, como Europe/Madrid. Si se deja vacío, se deduce del archivo o del lugar.</translation>
    </message>
    <message>
      <source>Of the grid, or of all buildings. Left empty, the grid follows the plot's longest side, and buildings that are placed anywhere take any angle.</source>
      <translation>De la cuadrícula, o de todos los edificios. Si se deja vacío, la cuadrícula sigue el lado más largo de la parcela, y los edificios colocados en cualquier lugar toman cualquier ángulo.</translation>
    </message>
    <message>
      <source>Of the main input, where it states none or a wrong one, such as EPSG:25830.</source>
      <translation>De la entrada principal, si no indica ninguno o indica uno erróneo; por ejemplo, EPSG:25830.</translation>
    </message>
    <message>
      <source>Of the surface model, in metres on the ground. Half the size takes four times as long.</source>
      <translation>Del modelo de superficie, en metros sobre el terreno. Con la mitad de tamaño tarda cuatro veces más.</translation>
    </message>
    <message>
      <source>Office</source>
      <translation>Oficina</translation>
    </message>
    <message>
      <source>On a quarter of the finite elements it deflects by {deflection} mm.</source>
      <translation>Con la cuarta parte de los elementos finitos, la flecha es de {deflection} mm.</translation>
    </message>
    <message>
      <source>On a steeper roof the panels lie in its plane.</source>
      <translation>En una cubierta con más pendiente, los paneles son coplanares.</translation>
    </message>
    <message>
      <source>On each m² of plan, beside the shell's own weight.</source>
      <translation>Sobre cada m² de planta, además del peso propio de la lámina.</translation>
    </message>
    <message>
      <source>On rectangles</source>
      <translation>En rectángulos</translation>
    </message>
    <message>
      <source>On the grid all buildings are turned alike. Place them anywhere to let them turn.</source>
      <translation>En la cuadrícula todos los edificios tienen el mismo giro. Colóquelos en cualquier lugar para que puedan girar.</translation>
    </message>
    <message>
      <source>On the grid, the spacing of the places that are tried: at least a building's longer side.</source>
      <translation>En la cuadrícula, la separación de los lugares que se prueban: como mínimo, el lado mayor de un edificio.</translation>
    </message>
    <message>
      <source>On the whole area</source>
      <translation>En toda la zona</translation>
    </message>
    <message>
      <source>On {day} the sun counts for only {hours:.1f} hours here. Ask for fewer hours of sun.</source>
      <translation>El {day} aquí solo cuentan {hours:.1f} horas de sol. Pida menos horas de sol.</translation>
    </message>
    <message>
      <source>On {finer} facets instead of {facets}, the score is {score} {unit}: a change of {change}.</source>
      <translation>Con {finer} facetas en lugar de {facets}, el resultado es {score} {unit}: un cambio del {change}.</translation>
    </message>
    <message>
      <source>One HTML file, which opens offline and prints well.</source>
      <translation>Un solo archivo HTML, que se abre sin conexión y se imprime bien.</translation>
    </message>
    <message>
      <source>One building</source>
      <translation>Un solo edificio</translation>
    </message>
    <message>
      <source>One facade for each storey of each wall.</source>
      <translation>Una fachada por cada piso de cada muro.</translation>
    </message>
    <message>
      <source>One for each control point, from 0.1 to 10. A heavy point pulls the surface closer.</source>
      <translation>Uno por cada punto de control, de 0,1 a 10. Un punto con más peso atrae más la superficie.</translation>
    </message>
    <message>
      <source>One of its roofs is longer than the limit of {limit} m. Split it, or check the CRS.</source>
      <translation>Una de sus cubiertas supera el límite de {limit} m de largo. Divídala o compruebe el SRC.</translation>
    </message>
    <message>
      <source>One of its surfaces has an impossible slope, aspect or height.</source>
      <translation>Una de sus superficies tiene una pendiente, una orientación o una altura imposible.</translation>
    </message>
    <message>
      <source>One polygon for each panel, with the fields 'watts', 'tilt' and 'azimuth' (degrees from north), and optionally 'building_id', 'module' and 'mounting' (rack, east_west or coplanar). Without Z, panels rest on the surface model, or on level ground.</source>
      <translation>Un polígono por panel, con los campos 'watts', 'tilt' y 'azimuth' (grados desde el norte) y, si se quiere, 'building_id', 'module' y 'mounting' (rack, east_west o coplanar). Sin Z, los paneles se apoyan en el modelo de superficie o en un suelo llano.</translation>
    </message>
    <message>
      <source>One polygon in 3D for each plane. Where it has obstacles, 'clear_wkt' holds the part without them.</source>
      <translation>Un polígono 3D por cada plano. Si tiene obstáculos, «clear_wkt» guarda la parte libre de ellos.</translation>
    </message>
    <message>
      <source>One polygon of any shape. Of several that do not touch, the largest is used.</source>
      <translation>Un polígono de cualquier forma. Si hay varios que no se tocan, se usa el mayor.</translation>
    </message>
    <message>
      <source>One row for each module, with its name, watts, length, width and depth, and optionally its temperature coefficient. Without a table, the published method tries five modules from 150 to 670 W, and current practice takes 450, 500 or 590 W by the size of the roof.</source>
      <translation>Una fila por módulo, con su nombre, potencia en vatios, largo, ancho y espesor y, opcionalmente, su coeficiente de temperatura. Sin tabla, el método publicado prueba cinco módulos de 150 a 670 W, y la práctica actual toma 450, 500 o 590 W según el tamaño de la cubierta.</translation>
    </message>
    <message>
      <source>One shape is the best in every objective, so the front has only that member.</source>
      <translation>Una misma forma es la mejor en todos los objetivos, así que el frente solo tiene ese miembro.</translation>
    </message>
    <message>
      <source>Only part of the footprint has roof points</source>
      <translation>Solo parte de la huella tiene puntos de cubierta</translation>
    </message>
    <message>
      <source>Only the Rhino file of a shell roof needs it.</source>
      <translation>Solo hace falta para el archivo de Rhino de una cubierta laminar.</translation>
    </message>
    <message>
      <source>Only the best {count} buildings are drawn.</source>
      <translation>Solo se dibujan los {count} mejores edificios.</translation>
    </message>
    <message>
      <source>Only the light of these months counts.</source>
      <translation>Solo cuenta la radiación de estos meses.</translation>
    </message>
    <message>
      <source>Only the model's buildings cast shade. Add a point cloud or a surface model for the trees.</source>
      <translation>Solo dan sombra los edificios del modelo. Añada una nube de puntos o un modelo de superficie para contar los árboles.</translation>
    </message>
    <message>
      <source>Only the upper side counts. Sun on the walls and on the underside is not in the figures.</source>
      <translation>Solo cuenta la cara superior. Las cifras no incluyen el sol en los muros ni en la cara inferior.</translation>
    </message>
    <message>
      <source>Only these buildings are analysed. Without them, buildings are outlined from their roofs.</source>
      <translation>Solo se analizan estos edificios. Sin huellas, los edificios se delimitan a partir de sus cubiertas.</translation>
    </message>
    <message>
      <source>Only what lies within these polygons is kept. Their holes are obstacles.</source>
      <translation>Solo se conserva lo que queda dentro de estos polígonos. Sus huecos son obstáculos.</translation>
    </message>
    <message>
      <source>Open area (m²)</source>
      <translation>Superficie expuesta (m²)</translation>
    </message>
    <message>
      <source>Open facade (m²)</source>
      <translation>Fachada expuesta (m²)</translation>
    </message>
    <message>
      <source>Open the rooftop stages in the Modeler</source>
      <translation>Abrir las etapas de cubiertas en el modelador</translation>
    </message>
    <message>
      <source>Open the rooftop stages with an orthophoto in the Modeler</source>
      <translation>Abrir las etapas de cubiertas con ortofoto en el modelador</translation>
    </message>
    <message>
      <source>Open {file} in Processing &gt; Model Designer, and save it under another name.</source>
      <translation>Abra {file} en Procesos &gt; Diseñador de modelos y guárdelo con otro nombre.</translation>
    </message>
    <message>
      <source>OpenStreetMap, with its attribution. Visitors' browsers then contact its servers, which may answer only once the site is on a web host.</source>
      <translation>OpenStreetMap, con su atribución. Los navegadores de los visitantes se conectarán a sus servidores, que quizá solo respondan cuando el sitio esté en un servidor web.</translation>
    </message>
    <message>
      <source>Optimum</source>
      <translation>Óptimo</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <source>Or a 3D city model</source>
      <translation>O un modelo 3D de la ciudad</translation>
    </message>
    <message>
      <source>Or a location</source>
      <translation>O una ubicación</translation>
    </message>
    <message>
      <source>Or a surface model</source>
      <translation>O un modelo de superficie</translation>
    </message>
    <message>
      <source>Or any polygons. Without Z, or fields 'slope' and 'aspect', they count as flat.</source>
      <translation>O cualquier polígono. Sin Z ni campos «slope» y «aspect», se consideran planas.</translation>
    </message>
    <message>
      <source>Or download the site's weather from PVGIS</source>
      <translation>O descargar el clima de PVGIS</translation>
    </message>
    <message>
      <source>Or drawn buildings</source>
      <translation>O edificios dibujados</translation>
    </message>
    <message>
      <source>Or each building's consumption (kWh a year)</source>
      <translation>O el consumo de cada edificio (kWh al año)</translation>
    </message>
    <message>
      <source>Or field with numbers of storeys</source>
      <translation>O campo del número de pisos</translation>
    </message>
    <message>
      <source>Or field with the drawn buildings' numbers of storeys</source>
      <translation>O campo con el número de plantas de los edificios dibujados</translation>
    </message>
    <message>
      <source>Or field with the neighbours' numbers of storeys</source>
      <translation>O campo del número de pisos de los vecinos</translation>
    </message>
    <message>
      <source>Or monthly sunlight (kWh/m² a day)</source>
      <translation>O irradiación por meses (kWh/m² al día)</translation>
    </message>
    <message>
      <source>Or one height for all (m)</source>
      <translation>O una misma altura para todos (m)</translation>
    </message>
    <message>
      <source>Or one height for all drawn buildings (m)</source>
      <translation>O una altura para todos los edificios dibujados (m)</translation>
    </message>
    <message>
      <source>Or one height for all neighbours (m)</source>
      <translation>O una misma altura para todos los vecinos (m)</translation>
    </message>
    <message>
      <source>Or the location of a rectangle</source>
      <translation>O la ubicación de un rectángulo</translation>
    </message>
    <message>
      <source>Or turn the download off, and give a weather file or monthly means.</source>
      <translation>O desactive la descarga e indique un archivo meteorológico o medias mensuales.</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>Orientación</translation>
    </message>
    <message>
      <source>Orthophoto</source>
      <translation>Ortofoto</translation>
    </message>
    <message>
      <source>Other fields to publish</source>
      <translation>Otros campos que publicar</translation>
    </message>
    <message>
      <source>Otherwise each piece is filled alone, as published, and its rows may shade those of the next.</source>
      <translation>Si no, cada parte se llena por separado, como en el método publicado, y sus filas pueden dar sombra a las de la siguiente.</translation>
    </message>
    <message>
      <source>Outlining the buildings from their points.</source>
      <translation>Delimitando los edificios a partir de sus puntos.</translation>
    </message>
    <message>
      <source>Outside the point cloud</source>
      <translation>Fuera de la nube de puntos</translation>
    </message>
    <message>
      <source>Over 100 km from the rest</source>
      <translation>A más de 100 km del resto</translation>
    </message>
    <message>
      <source>PVGIS answered: {reason}. Check that the location is on land, with the longitude first.</source>
      <translation>PVGIS ha respondido: {reason}. Compruebe que la ubicación está en tierra y que la longitud va primero.</translation>
    </message>
    <message>
      <source>PVGIS is busy. Try again in a minute.</source>
      <translation>PVGIS está ocupado. Vuelva a intentarlo dentro de un minuto.</translation>
    </message>
    <message>
      <source>PVGIS, TMY, typical meteorological year, climate, EPW</source>
      <translation>PVGIS, TMY, año meteorológico típico, clima, meteorología, EPW, weather</translation>
    </message>
    <message>
      <source>Packages installed</source>
      <translation>Paquetes instalados</translation>
    </message>
    <message>
      <source>Paid once, in the year of renewal.</source>
      <translation>Se paga una vez, en el año de la renovación.</translation>
    </message>
    <message>
      <source>Panel</source>
      <translation>Panel</translation>
    </message>
    <message>
      <source>Panel layout and yield</source>
      <translation>Disposición y producción de paneles</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Paneles</translation>
    </message>
    <message>
      <source>Panels before sizing</source>
      <translation>Paneles antes del dimensionado</translation>
    </message>
    <message>
      <source>Panels that name no module lose {default} % per °C, as older modules do.</source>
      <translation>Los paneles sin módulo pierden un {default} % por °C, como los módulos antiguos.</translation>
    </message>
    <message>
      <source>Panels that yield less are left out. Left empty, it is half that of an unshaded, level panel; under current practice, 70 % of the best unshaded one or 80 % of a level one, whichever is less.</source>
      <translation>Se excluyen los paneles que producen menos. Si se deja vacía, es la mitad de la de un panel horizontal sin sombras; con la práctica actual, el menor valor entre el 70 % del mejor panel sin sombras y el 80 % de uno horizontal.</translation>
    </message>
    <message>
      <source>Panels with no height, which stand on level ground: {count}.</source>
      <translation>Paneles sin altura, que se apoyan en un suelo llano: {count}.</translation>
    </message>
    <message>
      <source>Panels would fit on this roof, but would get too little sun to be worth it.</source>
      <translation>En esta cubierta cabrían paneles, pero recibirían muy poco sol para compensar.</translation>
    </message>
    <message>
      <source>Panels would fit on this roof, but would not pay at the prices assumed.</source>
      <translation>En esta cubierta cabrían paneles, pero no serían rentables con los precios supuestos.</translation>
    </message>
    <message>
      <source>Panels would weigh more than the limit that was assumed for this roof.</source>
      <translation>Los paneles pesarían más que el límite supuesto para esta cubierta.</translation>
    </message>
    <message>
      <source>Panels: {count}, with {kwp:.1f} kWp and {kwh:.0f} kWh a year. Sky: {sky}.</source>
      <translation>Paneles: {count}, con {kwp:.1f} kWp y {kwh:.0f} kWh al año. Cielo: {sky}.</translation>
    </message>
    <message>
      <source>Part that is clear of obstacles (WKT)</source>
      <translation>Parte libre de obstáculos (WKT)</translation>
    </message>
    <message>
      <source>Particles</source>
      <translation>Partículas</translation>
    </message>
    <message>
      <source>Payback</source>
      <translation>Amortización</translation>
    </message>
    <message>
      <source>Payback (years)</source>
      <translation>Amortización (años)</translation>
    </message>
    <message>
      <source>Payback is when the savings have covered the cost, the upkeep and any renewal for good, without discounting.</source>
      <translation>La amortización llega cuando el ahorro ha cubierto de forma definitiva el coste, el mantenimiento y la renovación, sin descontar.</translation>
    </message>
    <message>
      <source>Per m² of shell, or of floor</source>
      <translation>Por m² de lámina, o de suelo</translation>
    </message>
    <message>
      <source>Perez</source>
      <translation>Perez</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <source>Photo</source>
      <translation>Foto</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>Articulados</translation>
    </message>
    <message>
      <source>Place buildings for sun</source>
      <translation>Ubicar edificios según el sol</translation>
    </message>
    <message>
      <source>Placing</source>
      <translation>Colocación</translation>
    </message>
    <message>
      <source>Plain rows</source>
      <translation>Hileras sencillas</translation>
    </message>
    <message>
      <source>Plain rows, turned</source>
      <translation>Hileras sencillas, giradas</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Planta</translation>
    </message>
    <message>
      <source>Plan of the roof and its panels</source>
      <translation>Planta de la cubierta y sus paneles</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>Plano</translation>
    </message>
    <message>
      <source>Plane {plane} of building {building} is left out: its outline cannot be processed.</source>
      <translation>Se excluye el plano {plane} del edificio {building}: no se puede procesar su contorno.</translation>
    </message>
    <message>
      <source>Planes lower than this above the ground around the building are left out.</source>
      <translation>Se excluyen los planos que están a menos de esta altura sobre el terreno que rodea el edificio.</translation>
    </message>
    <message>
      <source>Plans in each generation</source>
      <translation>Propuestas por generación</translation>
    </message>
    <message>
      <source>Plans to compare, by cell number</source>
      <translation>Propuestas que comparar, por número de celda</translation>
    </message>
    <message>
      <source>Plant</source>
      <translation>Industria</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <source>Point classes of roofs</source>
      <translation>Clases de puntos de las cubiertas</translation>
    </message>
    <message>
      <source>Point cloud</source>
      <translation>Nube de puntos</translation>
    </message>
    <message>
      <source>Point clouds (*.las *.laz *.vpc *.LAS *.LAZ)</source>
      <translation>Nubes de puntos (*.las *.laz *.vpc *.LAS *.LAZ)</translation>
    </message>
    <message>
      <source>Points or small polygons on bare roof in the photo.</source>
      <translation>Puntos o polígonos pequeños sobre cubierta despejada en la foto.</translation>
    </message>
    <message>
      <source>Points or small polygons on bare roof, several for each colour. The optional fields roof_type and region name and group them.</source>
      <translation>Puntos o polígonos pequeños sobre cubierta libre, varios por cada color. Los campos opcionales roof_type y region les dan nombre y los agrupan.</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
      <source>Polish the result</source>
      <translation>Refinar el resultado</translation>
    </message>
    <message>
      <source>Polygons on which no panel may stand, such as terraces, protected roofs or planned works.</source>
      <translation>Polígonos en los que no puede haber paneles, como terrazas, cubiertas protegidas u obras previstas.</translation>
    </message>
    <message>
      <source>Polygons on which no panel may stand.</source>
      <translation>Polígonos sobre los que no puede ir ningún panel.</translation>
    </message>
    <message>
      <source>Polygons that are not roof, whatever their colour.</source>
      <translation>Polígonos que no son cubierta, sea cual sea su color.</translation>
    </message>
    <message>
      <source>Polygons that are roof, whatever their colour.</source>
      <translation>Polígonos que son cubierta, sea cual sea su color.</translation>
    </message>
    <message>
      <source>Polygons that no new building may overlap.</source>
      <translation>Polígonos que ningún edificio nuevo puede ocupar.</translation>
    </message>
    <message>
      <source>Polygons, such as a street or a plot. Only the buildings that touch them are designed, each whole. All within the shadow distance still casts shade, and tiles beyond it are not read.</source>
      <translation>Polígonos, como una calle o una parcela. Solo se diseñan los edificios que los tocan, cada uno entero. Todo lo que está dentro del alcance de las sombras sigue dando sombra, y las teselas más lejanas no se leen.</translation>
    </message>
    <message>
      <source>Polygons, such as footprints. Everything outside them still casts its shadow.</source>
      <translation>Polígonos, como las huellas de edificios. Todo lo que queda fuera sigue dando sombra.</translation>
    </message>
    <message>
      <source>Polygons. Only the buildings that touch them are designed.</source>
      <translation>Polígonos. Solo se diseñan los edificios que los tocan.</translation>
    </message>
    <message>
      <source>Polygons. Only the cells within them are computed.</source>
      <translation>Polígonos. Solo se calculan las celdas de su interior.</translation>
    </message>
    <message>
      <source>Ponds</source>
      <translation>Charcos</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <source>Power (W)</source>
      <translation>Potencia (W)</translation>
    </message>
    <message>
      <source>Power (kWp)</source>
      <translation>Potencia (kWp)</translation>
    </message>
    <message>
      <source>Power before sizing (kWp)</source>
      <translation>Potencia antes del dimensionado (kWp)</translation>
    </message>
    <message>
      <source>Price of a kWh bought</source>
      <translation>Precio del kWh comprado</translation>
    </message>
    <message>
      <source>Price of a kWh exported</source>
      <translation>Precio del kWh vertido</translation>
    </message>
    <message>
      <source>Price of a kWh from the grid</source>
      <translation>Precio de un kWh de la red</translation>
    </message>
    <message>
      <source>Price of an exported kWh</source>
      <translation>Precio de un kWh de excedente</translation>
    </message>
    <message>
      <source>Prices by the hour</source>
      <translation>Precios por horas</translation>
    </message>
    <message>
      <source>Prices from {file}: {price} for a kWh on average.</source>
      <translation>Precios de {file}: {price} por kWh de media.</translation>
    </message>
    <message>
      <source>Prices of energy</source>
      <translation>Precios de la energía</translation>
    </message>
    <message>
      <source>Print the totals, files and warnings as JSON.</source>
      <translation>Muestra los totales, los archivos y los avisos en JSON.</translation>
    </message>
    <message>
      <source>Print this roof</source>
      <translation>Imprimir esta cubierta</translation>
    </message>
    <message>
      <source>Production</source>
      <translation>Producción</translation>
    </message>
    <message>
      <source>Production and consumption</source>
      <translation>Producción y consumo</translation>
    </message>
    <message>
      <source>Production, consumption, self-consumption, export and import of all buildings in each hour.</source>
      <translation>Producción, consumo, autoconsumo, excedentes y consumo de red de todos los edificios en cada hora.</translation>
    </message>
    <message>
      <source>Published around the buildings, so check that its licence allows that.</source>
      <translation>Se publica alrededor de los edificios: compruebe que su licencia lo permite.</translation>
    </message>
    <message>
      <source>Published method</source>
      <translation>Método publicado</translation>
    </message>
    <message>
      <source>Pull of a particle's best (c1)</source>
      <translation>Atracción del óptimo de la partícula (c1)</translation>
    </message>
    <message>
      <source>Pull of the swarm's best (c2)</source>
      <translation>Atracción del óptimo del enjambre (c2)</translation>
    </message>
    <message>
      <source>Racks</source>
      <translation>Estructura inclinada</translation>
    </message>
    <message>
      <source>Rain stands on {area} m² of the roof, up to {depth} mm deep: {weight} kg of water that the analysis leaves out. Ask for a roof that drains, or plan an outlet there.</source>
      <translation>La lluvia se estanca en {area} m² de la cubierta, con hasta {depth} mm de profundidad: {weight} kg de agua que el análisis no incluye. Pida una cubierta que desagüe, o prevea allí un sumidero.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <source>Random start</source>
      <translation>Forma inicial aleatoria</translation>
    </message>
    <message>
      <source>Rank in the building</source>
      <translation>Puesto en el edificio</translation>
    </message>
    <message>
      <source>Read {count:,} points, {density:.1f} per m².</source>
      <translation>Se han leído {count:,} puntos, {density:.1f} por m².</translation>
    </message>
    <message>
      <source>Reads every LAS and LAZ file beside the chosen one, as one cloud.</source>
      <translation>Lee como una sola nube todos los archivos LAS y LAZ que hay junto al elegido.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>Rectángulo</translation>
    </message>
    <message>
      <source>Rectangles</source>
      <translation>Rectángulos</translation>
    </message>
    <message>
      <source>Rectangles on roofs</source>
      <translation>Rectángulos en cubiertas</translation>
    </message>
    <message>
      <source>Rectangles within the suitable areas, numbered from north to south.</source>
      <translation>Rectángulos dentro de las zonas aptas, numerados de norte a sur.</translation>
    </message>
    <message>
      <source>Rectangles: {count}, with {area:.0f} m², {share:.0f} % of the suitable area.</source>
      <translation>Rectángulos: {count}, con {area:.0f} m², el {share:.0f} % de la superficie apta.</translation>
    </message>
    <message>
      <source>Reflected</source>
      <translation>Reflejada</translation>
    </message>
    <message>
      <source>Reindl</source>
      <translation>Reindl</translation>
    </message>
    <message>
      <source>Renewal</source>
      <translation>Renovación</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Resting side</source>
      <translation>Lado de apoyo</translation>
    </message>
    <message>
      <source>Resting sides</source>
      <translation>Lados de apoyo</translation>
    </message>
    <message>
      <source>Rhino file</source>
      <translation>Archivo de Rhino</translation>
    </message>
    <message>
      <source>Rhino files (*.3dm)</source>
      <translation>Archivos de Rhino (*.3dm)</translation>
    </message>
    <message>
      <source>Roof</source>
      <translation>Cubierta</translation>
    </message>
    <message>
      <source>Roof area</source>
      <translation>Superficie de cubierta</translation>
    </message>
    <message>
      <source>Roof area (m²)</source>
      <translation>Superficie de cubierta (m²)</translation>
    </message>
    <message>
      <source>Roof colours (*.json *.JSON)</source>
      <translation>Colores de cubierta (*.json *.JSON)</translation>
    </message>
    <message>
      <source>Roof colours (*.json)</source>
      <translation>Colores de cubierta (*.json)</translation>
    </message>
    <message>
      <source>Roof colours from samples</source>
      <translation>Colores de cubierta a partir de muestras</translation>
    </message>
    <message>
      <source>Roof mask</source>
      <translation>Máscara de cubiertas</translation>
    </message>
    <message>
      <source>Roof mask from an orthophoto</source>
      <translation>Máscara de cubiertas a partir de ortofoto</translation>
    </message>
    <message>
      <source>Roof planes</source>
      <translation>Planos de cubierta</translation>
    </message>
    <message>
      <source>Roof planes. The cells on them take their slope and aspect.</source>
      <translation>Planos de cubierta. Sus celdas toman su pendiente y su orientación.</translation>
    </message>
    <message>
      <source>Roof samples</source>
      <translation>Muestras de cubierta</translation>
    </message>
    <message>
      <source>Roof samples and colours need an orthophoto. Give one, or leave them out.</source>
      <translation>Las muestras y los colores de cubierta necesitan una ortofoto. Indique una o prescinda de ellos.</translation>
    </message>
    <message>
      <source>Roof that gets less is left out. If not set: the lower of 1,000 kWh/m² and 70 % of what the site's best unshaded plane gets. Current practice instead judges each panel by its own yield.</source>
      <translation>Se excluye la cubierta que recibe menos. Si no se indica: el menor valor entre 1000 kWh/m² y el 70 % de lo que recibe el mejor plano sin sombras del emplazamiento. La práctica actual, en cambio, valora cada panel por su propia producción.</translation>
    </message>
    <message>
      <source>Roof type</source>
      <translation>Tipo de cubierta</translation>
    </message>
    <message>
      <source>Roof type {type}, region {region}: {count} pixels, mean RGB {colour}.</source>
      <translation>Tipo de cubierta {type}, región {region}: {count} píxeles, RGB medio {colour}.</translation>
    </message>
    <message>
      <source>Roof types and their colour regions, as JSON.</source>
      <translation>Los tipos de cubierta y sus regiones de color, en JSON.</translation>
    </message>
    <message>
      <source>Roof with nothing on it, with obstacles as holes. Roof beyond the photo is kept, as not judged.</source>
      <translation>Cubierta sin nada encima, con los obstáculos como huecos. La cubierta que queda fuera de la foto se conserva, sin evaluar.</translation>
    </message>
    <message>
      <source>Roof with too little irradiation is left out.</source>
      <translation>Se excluye la cubierta con poca irradiación.</translation>
    </message>
    <message>
      <source>Roof without obstacles</source>
      <translation>Cubierta sin obstáculos</translation>
    </message>
    <message>
      <source>Roofs count as flat up to (°)</source>
      <translation>Las cubiertas se consideran planas hasta (°)</translation>
    </message>
    <message>
      <source>Roofs found by colour</source>
      <translation>Cubiertas detectadas por color</translation>
    </message>
    <message>
      <source>Rooftop PV</source>
      <translation>Fotovoltaica en cubiertas</translation>
    </message>
    <message>
      <source>Rooftop PV potential</source>
      <translation>Potencial fotovoltaico en cubiertas</translation>
    </message>
    <message>
      <source>Rooftop PV, stage by stage</source>
      <translation>Fotovoltaica en cubiertas, por etapas</translation>
    </message>
    <message>
      <source>Room was found for {fitted} of the {count} buildings. What stops the next, of {width:g} × {depth:g} m: {rules}. Ease that, or use fewer or smaller buildings.</source>
      <translation>Se encontró sitio para {fitted} de los {count} edificios. Lo que impide el siguiente, de {width:g} × {depth:g} m: {rules}. Relaje esa condición, o use menos edificios o más pequeños.</translation>
    </message>
    <message>
      <source>Rotation (° clockwise from true north)</source>
      <translation>Giro (° en sentido horario desde el norte geográfico)</translation>
    </message>
    <message>
      <source>Rotation (°)</source>
      <translation>Giro (°)</translation>
    </message>
    <message>
      <source>Rotation of the grid (° clockwise from true north)</source>
      <translation>Giro de la cuadrícula (° en sentido horario desde el norte geográfico)</translation>
    </message>
    <message>
      <source>Row pitch (m)</source>
      <translation>Paso entre filas (m)</translation>
    </message>
    <message>
      <source>Row pitch of the racks (m)</source>
      <translation>Paso entre filas de estructuras (m)</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <source>Rows tilted {tilts}.</source>
      <translation>Filas inclinadas {tilts}.</translation>
    </message>
    <message>
      <source>Rows, without a plot</source>
      <translation>Filas, si no hay parcela</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <source>Rules of the layout</source>
      <translation>Reglas de la disposición</translation>
    </message>
    <message>
      <source>Runner-up</source>
      <translation>Alternativa</translation>
    </message>
    <message>
      <source>Runner-up {number}</source>
      <translation>Alternativa {number}</translation>
    </message>
    <message>
      <source>Runners-up</source>
      <translation>Alternativas</translation>
    </message>
    <message>
      <source>Sample data</source>
      <translation>Datos de ejemplo</translation>
    </message>
    <message>
      <source>Saves the colours under points or polygons that you put on roofs, as a library for the roof mask. Sample each kind of roof in several places, away from chimneys and edges. A library can be extended later, and suits other photos of the same flight.</source>
      <translation>Guarda los colores que hay bajo los puntos o polígonos que usted sitúe sobre las cubiertas, como biblioteca para la máscara de cubiertas. Tome muestras de cada tipo de cubierta en varios lugares, lejos de chimeneas y bordes. La biblioteca se puede ampliar después y sirve para otras fotos del mismo vuelo.</translation>
    </message>
    <message>
      <source>Savings</source>
      <translation>Ahorro</translation>
    </message>
    <message>
      <source>Savings and costs are counted for this long.</source>
      <translation>El ahorro y los costes se cuentan durante este tiempo.</translation>
    </message>
    <message>
      <source>Savings and payback</source>
      <translation>Ahorro y amortización</translation>
    </message>
    <message>
      <source>Savings and payback are left out: they come from each building's own consumption, and would reveal it. To publish them, pick the field savings.</source>
      <translation>Se omiten el ahorro y la amortización: proceden del consumo real de cada edificio y lo revelarían. Para publicarlos, elija el campo savings.</translation>
    </message>
    <message>
      <source>Savings and payback hold only for all {all} panels, so they are not shown for fewer.</source>
      <translation>El ahorro y la amortización solo valen para los {all} paneles, así que no se muestran con menos.</translation>
    </message>
    <message>
      <source>Savings depend on the consumption. Give a meter file, or the kWh that are used in a year.</source>
      <translation>El ahorro depende del consumo. Indique un archivo del contador o los kWh que se consumen al año.</translation>
    </message>
    <message>
      <source>Savings fall with it.</source>
      <translation>El ahorro baja con ella.</translation>
    </message>
    <message>
      <source>Savings in the first year</source>
      <translation>Ahorro del primer año</translation>
    </message>
    <message>
      <source>Savings in the first year: {savings}. Cost: {cost}. Payback in years: {years}.</source>
      <translation>Ahorro del primer año: {savings}. Coste: {cost}. Amortización en años: {years}.</translation>
    </message>
    <message>
      <source>Search by address or id</source>
      <translation>Buscar por dirección o identificador</translation>
    </message>
    <message>
      <source>Search by id</source>
      <translation>Buscar por identificador</translation>
    </message>
    <message>
      <source>Search from coarse to fine</source>
      <translation>Buscar de lo general al detalle</translation>
    </message>
    <message>
      <source>Searches a plot for the positions and angles at which new buildings get the most sun on their facades, within your setback, distances and least hours of sun. The buildings are boxes, or footprints that you have drawn. Neighbours and hills cast shade, and the sun that the neighbours lose can be limited. The report sets the best plans beside plain rows and the plan as drawn.</source>
      <translation>Busca en una parcela las posiciones y los ángulos con los que los edificios nuevos reciben más sol en sus fachadas, respetando el retranqueo, las distancias y las horas de sol mínimas. Los edificios son prismas rectangulares, o huellas que usted haya dibujado. Los vecinos y el relieve dan sombra, y se puede limitar el sol que pierden los vecinos. El informe compara las mejores propuestas con hileras sencillas y con la propuesta dibujada.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>Self-consumed</source>
      <translation>Autoconsumida</translation>
    </message>
    <message>
      <source>Self-consumed (kWh a year)</source>
      <translation>Autoconsumida (kWh al año)</translation>
    </message>
    <message>
      <source>Self-consumption</source>
      <translation>Autoconsumo</translation>
    </message>
    <message>
      <source>Self-consumption (%)</source>
      <translation>Autoconsumo (%)</translation>
    </message>
    <message>
      <source>Self-consumption and payback</source>
      <translation>Autoconsumo y amortización</translation>
    </message>
    <message>
      <source>Self-consumption is the share of the production that is used on site, and self-sufficiency the share of the consumption that it covers.</source>
      <translation>El autoconsumo es la parte de la producción que se usa en el lugar, y la autosuficiencia, la parte del consumo que cubre.</translation>
    </message>
    <message>
      <source>Self-sufficiency</source>
      <translation>Autosuficiencia</translation>
    </message>
    <message>
      <source>Self-sufficiency (%)</source>
      <translation>Autosuficiencia (%)</translation>
    </message>
    <message>
      <source>September</source>
      <translation>Septiembre</translation>
    </message>
    <message>
      <source>September (kWh)</source>
      <translation>Septiembre (kWh)</translation>
    </message>
    <message>
      <source>Setback (m)</source>
      <translation>Retranqueo (m)</translation>
    </message>
    <message>
      <source>Setback from the edges of flat roofs (m)</source>
      <translation>Retranqueo en los bordes de cubiertas planas (m)</translation>
    </message>
    <message>
      <source>Setback from the edges of pitched roofs (m)</source>
      <translation>Retranqueo en los bordes de cubiertas inclinadas (m)</translation>
    </message>
    <message>
      <source>Sets the output of a layout against each building's consumption, hour by hour and with any battery, and gives the savings, the cost, the payback, the net present value and the CO₂ avoided.
It needs a weather file or monthly means, a price, and a meter file or a yearly consumption. It can also choose how many panels pay, and share one system among several buildings.</source>
      <translation>Compara, hora a hora y con batería si la hay, la producción de unos paneles con el consumo de cada edificio, y da el ahorro, el coste, la amortización, el valor actual neto y el CO₂ evitado.
Necesita un archivo meteorológico o medias mensuales, un precio, y un archivo del contador o un consumo anual. También puede elegir cuántos paneles son rentables y repartir una instalación entre varios edificios.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <source>Shade</source>
      <translation>Sombras</translation>
    </message>
    <message>
      <source>Shadow distance (m)</source>
      <translation>Alcance de las sombras (m)</translation>
    </message>
    <message>
      <source>Shapes tried</source>
      <translation>Formas probadas</translation>
    </message>
    <message>
      <source>Share of the elite (0 to 1)</source>
      <translation>Fracción de élite (0 a 1)</translation>
    </message>
    <message>
      <source>Share of the shared system (%)</source>
      <translation>Coeficiente de reparto (%)</translation>
    </message>
    <message>
      <source>Share of the strain energy in bending (0 to 1)</source>
      <translation>Parte de la energía de deformación en flexión (0 a 1)</translation>
    </message>
    <message>
      <source>Share that the photo covers (0 to 1)</source>
      <translation>Fracción que cubre la foto (0 a 1)</translation>
    </message>
    <message>
      <source>Shares of one system</source>
      <translation>Coeficientes de reparto de una instalación</translation>
    </message>
    <message>
      <source>Shares of the installed power.</source>
      <translation>Porcentajes de la potencia instalada.</translation>
    </message>
    <message>
      <source>Shell roof</source>
      <translation>Cubierta laminar</translation>
    </message>
    <message>
      <source>Shell roof optimiser</source>
      <translation>Optimizador de cubiertas laminares</translation>
    </message>
    <message>
      <source>Shop</source>
      <translation>Comercio</translation>
    </message>
    <message>
      <source>Short side (portrait)</source>
      <translation>Lado corto (vertical)</translation>
    </message>
    <message>
      <source>Show the version.</source>
      <translation>Muestra la versión.</translation>
    </message>
    <message>
      <source>Shown with every roof. Put here the credit that the LiDAR's and the photo's licences ask for.</source>
      <translation>Se muestra con cada cubierta. Ponga aquí la atribución que pidan las licencias del LiDAR y de la foto.</translation>
    </message>
    <message>
      <source>Site plan for sunlit facades</source>
      <translation>Ordenación para fachadas soleadas</translation>
    </message>
    <message>
      <source>Six instants</source>
      <translation>Seis instantes</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Tamaño</translation>
    </message>
    <message>
      <source>Sky</source>
      <translation>Cielo</translation>
    </message>
    <message>
      <source>Sky (weather, monthly or clear)</source>
      <translation>Cielo (weather, monthly o clear)</translation>
    </message>
    <message>
      <source>Sky view factor</source>
      <translation>Factor de visión del cielo</translation>
    </message>
    <message>
      <source>Sky: {sky}</source>
      <translation>Cielo: {sky}</translation>
    </message>
    <message>
      <source>Sky: {sky}, with {total:.0f} kWh/m² a year on open, level ground.</source>
      <translation>Cielo: {sky}, con {total:.0f} kWh/m² al año en terreno llano y abierto.</translation>
    </message>
    <message>
      <source>Sky: {sky}.</source>
      <translation>Cielo: {sky}.</translation>
    </message>
    <message>
      <source>Sky: {sky}. Period: {period}.</source>
      <translation>Cielo: {sky}. Periodo: {period}.</translation>
    </message>
    <message>
      <source>Sky: {sky}. The sum of six instants: 9:00, 12:00 and 15:00 solar time on 1 January and 1 July, from the mean days of those months. Each counts as one hour.</source>
      <translation>Cielo: {sky}. Suma de seis instantes: las 9:00, las 12:00 y las 15:00, hora solar, del 1 de enero y del 1 de julio, a partir de los días medios de esos meses. Cada uno cuenta como una hora.</translation>
    </message>
    <message>
      <source>Sky: {sky}. The sum over a whole year.</source>
      <translation>Cielo: {sky}. Suma de un año completo.</translation>
    </message>
    <message>
      <source>Sky: {sky}. The sum over these months: {months}.</source>
      <translation>Cielo: {sky}. Suma de estos meses: {months}.</translation>
    </message>
    <message>
      <source>Slope (°)</source>
      <translation>Pendiente (°)</translation>
    </message>
    <message>
      <source>Smaller groups of neighbouring panels are left out.</source>
      <translation>Se excluyen los grupos menores de paneles contiguos.</translation>
    </message>
    <message>
      <source>Smaller pieces are dropped, unless they are most of their footprint.</source>
      <translation>Los fragmentos menores se descartan, salvo que ocupen la mayor parte de su huella.</translation>
    </message>
    <message>
      <source>Smaller pieces are left out.</source>
      <translation>Se excluyen los fragmentos menores.</translation>
    </message>
    <message>
      <source>Smaller planes are left out. The area is measured on the slope.</source>
      <translation>Se excluyen los planos menores. La superficie se mide sobre la pendiente.</translation>
    </message>
    <message>
      <source>Smaller rectangles are left out. The published method uses 10.</source>
      <translation>Se excluyen los rectángulos menores. El método publicado usa 10.</translation>
    </message>
    <message>
      <source>Smaller things on a roof are not obstacles.</source>
      <translation>Los objetos más pequeños de una cubierta no se consideran obstáculos.</translation>
    </message>
    <message>
      <source>Smallest patch of colour (m²)</source>
      <translation>Mancha de color mínima (m²)</translation>
    </message>
    <message>
      <source>Smallest rectangle (m²)</source>
      <translation>Rectángulo mínimo (m²)</translation>
    </message>
    <message>
      <source>Smallest roof in the mask (m²)</source>
      <translation>Cubierta mínima en la máscara (m²)</translation>
    </message>
    <message>
      <source>Smallest speck of colour (m²)</source>
      <translation>Mota de color mínima (m²)</translation>
    </message>
    <message>
      <source>Smallest suitable area (m²)</source>
      <translation>Superficie apta mínima (m²)</translation>
    </message>
    <message>
      <source>Smoothing of the photo (m)</source>
      <translation>Suavizado de la foto (m)</translation>
    </message>
    <message>
      <source>Solar design</source>
      <translation>Diseño solar</translation>
    </message>
    <message>
      <source>Solar design in cities: rooftop PV from LiDAR, shell roofs and site plans.</source>
      <translation>Diseño solar en ciudades: fotovoltaica en cubiertas a partir de LiDAR, cubiertas laminares y ordenación de parcelas.</translation>
    </message>
    <message>
      <source>Solar irradiation</source>
      <translation>Irradiación solar</translation>
    </message>
    <message>
      <source>Solar map</source>
      <translation>Mapa solar</translation>
    </message>
    <message>
      <source>Solid and elastic. Concrete is taken as uncracked, and without creep.</source>
      <translation>Macizo y elástico. El hormigón se supone sin fisurar y sin fluencia.</translation>
    </message>
    <message>
      <source>Some Python packages are missing or too old.</source>
      <translation>Algunos paquetes de Python faltan o son demasiado antiguos.</translation>
    </message>
    <message>
      <source>Source and date of the survey</source>
      <translation>Fuente y fecha del vuelo</translation>
    </message>
    <message>
      <source>Source of the consumption</source>
      <translation>Origen del consumo</translation>
    </message>
    <message>
      <source>South</source>
      <translation>Sur</translation>
    </message>
    <message>
      <source>South-east</source>
      <translation>Sureste</translation>
    </message>
    <message>
      <source>South-west</source>
      <translation>Suroeste</translation>
    </message>
    <message>
      <source>Spanish</source>
      <translation>Español</translation>
    </message>
    <message>
      <source>Split the walls by storey</source>
      <translation>Dividir los muros por pisos</translation>
    </message>
    <message>
      <source>Splits each roof into planes, with their slope, aspect and area. Chimneys, parapets and overhanging trees are noted for the later stages. Each building gets a status, which says why if it has none.</source>
      <translation>Divide cada cubierta en planos, con su pendiente, orientación y superficie. Las chimeneas, los petos y los árboles que vuelan sobre ella quedan anotados para las etapas siguientes. Cada edificio recibe un estado que, si no tiene planos, explica por qué.</translation>
    </message>
    <message>
      <source>Spread out</source>
      <translation>Dispersa</translation>
    </message>
    <message>
      <source>Spread over the hours by a standard profile. It serves every building with no meter and no field.</source>
      <translation>Se reparte entre las horas con un perfil estándar. Sirve para todo edificio sin contador ni campo.</translation>
    </message>
    <message>
      <source>Standard profile</source>
      <translation>Perfil estándar</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Acero</translation>
    </message>
    <message>
      <source>Steeper planes get no panels.</source>
      <translation>Los planos con más pendiente no reciben paneles.</translation>
    </message>
    <message>
      <source>Steepest (°)</source>
      <translation>Pendiente máx. (°)</translation>
    </message>
    <message>
      <source>Steepest roof for racks (°)</source>
      <translation>Pendiente máxima para estructuras inclinadas (°)</translation>
    </message>
    <message>
      <source>Steepest suitable slope (°)</source>
      <translation>Pendiente máxima apta (°)</translation>
    </message>
    <message>
      <source>Stiffest</source>
      <translation>La más rígida</translation>
    </message>
    <message>
      <source>Storey (0: the whole wall)</source>
      <translation>Piso (0: todo el muro)</translation>
    </message>
    <message>
      <source>Storey height (m)</source>
      <translation>Altura de piso (m)</translation>
    </message>
    <message>
      <source>Strain energy (J)</source>
      <translation>Energía de deformación (J)</translation>
    </message>
    <message>
      <source>Subsidies, taxes, loans and the bill's fixed charges</source>
      <translation>Subvenciones, impuestos, préstamos y términos fijos de la factura</translation>
    </message>
    <message>
      <source>Suitable area</source>
      <translation>Superficie apta</translation>
    </message>
    <message>
      <source>Suitable area (m²)</source>
      <translation>Superficie apta (m²)</translation>
    </message>
    <message>
      <source>Suitable area per kWp</source>
      <translation>Superficie apta por kWp</translation>
    </message>
    <message>
      <source>Suitable areas</source>
      <translation>Zonas aptas</translation>
    </message>
    <message>
      <source>Suitable areas, rectangles or any polygons. Without Z, or fields 'slope' and 'aspect', they count as flat. Those with the same 'building_id' are one building. No margin is left.</source>
      <translation>Zonas aptas, rectángulos o cualquier polígono. Sin Z ni campos «slope» y «aspect», se consideran planas. Las que tienen el mismo «building_id» forman un edificio. No se deja ningún margen.</translation>
    </message>
    <message>
      <source>Suitable aspects clockwise to (° from north)</source>
      <translation>Orientaciones aptas, en sentido horario, hasta (° desde el norte)</translation>
    </message>
    <message>
      <source>Suitable aspects from (° from north)</source>
      <translation>Orientaciones aptas desde (° desde el norte)</translation>
    </message>
    <message>
      <source>Summer shade with winter sun</source>
      <translation>Sombra en verano y sol en invierno</translation>
    </message>
    <message>
      <source>Summer shade with winter sun needs the goal 'The least sun', and the whole year or chosen months as the period.</source>
      <translation>La sombra en verano con sol en invierno requiere el objetivo «Mínimo de sol», y el año entero o los meses elegidos como periodo.</translation>
    </message>
    <message>
      <source>Summer sun let in + winter sun kept out</source>
      <translation>Sol que entra en verano + sol que no entra en invierno</translation>
    </message>
    <message>
      <source>Sun ({unit})</source>
      <translation>Sol ({unit})</translation>
    </message>
    <message>
      <source>Sun against stiffness</source>
      <translation>Sol frente a rigidez</translation>
    </message>
    <message>
      <source>Sun on a flat roof</source>
      <translation>Sol en una cubierta plana</translation>
    </message>
    <message>
      <source>Sun on facades</source>
      <translation>Sol en fachadas</translation>
    </message>
    <message>
      <source>Sun on the floor</source>
      <translation>Sol en el suelo</translation>
    </message>
    <message>
      <source>Sun on the floor (kWh)</source>
      <translation>Sol en el suelo (kWh)</translation>
    </message>
    <message>
      <source>Sun on the floor in summer</source>
      <translation>Sol en el suelo en verano</translation>
    </message>
    <message>
      <source>Sun on the floor in winter</source>
      <translation>Sol en el suelo en invierno</translation>
    </message>
    <message>
      <source>Sun on the floor under a flat roof (kWh)</source>
      <translation>Sol en el suelo bajo una cubierta plana (kWh)</translation>
    </message>
    <message>
      <source>Sun on the optimum</source>
      <translation>Sol en el óptimo</translation>
    </message>
    <message>
      <source>Sun on the roof</source>
      <translation>Sol en la cubierta</translation>
    </message>
    <message>
      <source>Sun on the roof ({unit})</source>
      <translation>Sol en la cubierta ({unit})</translation>
    </message>
    <message>
      <source>Sun that counts</source>
      <translation>Sol que cuenta</translation>
    </message>
    <message>
      <source>Sun that passes under a raised edge is not counted: for shade beneath, count the floor's sun.</source>
      <translation>No se cuenta el sol que pasa bajo un borde levantado: para tener sombra debajo, cuente el sol del suelo.</translation>
    </message>
    <message>
      <source>Sun, from above</source>
      <translation>Sol, en planta</translation>
    </message>
    <message>
      <source>Sunlight</source>
      <translation>Energía solar</translation>
    </message>
    <message>
      <source>Sunlight (kWh)</source>
      <translation>Energía solar (kWh)</translation>
    </message>
    <message>
      <source>Sunlight (kWh/m² a year)</source>
      <translation>Radiación (kWh/m² al año)</translation>
    </message>
    <message>
      <source>Sunlight after (kWh)</source>
      <translation>Energía solar después (kWh)</translation>
    </message>
    <message>
      <source>Sunlight before (kWh)</source>
      <translation>Energía solar antes (kWh)</translation>
    </message>
    <message>
      <source>Sunlight on the best plain plan (kWh)</source>
      <translation>Energía solar en la mejor propuesta sencilla (kWh)</translation>
    </message>
    <message>
      <source>Sunlight on the facade (kWh/m²)</source>
      <translation>Irradiación en la fachada (kWh/m²)</translation>
    </message>
    <message>
      <source>Sunlight on the facades (kWh)</source>
      <translation>Energía solar en las fachadas (kWh)</translation>
    </message>
    <message>
      <source>Sunlight on the plan as drawn (kWh)</source>
      <translation>Energía solar en la propuesta dibujada (kWh)</translation>
    </message>
    <message>
      <source>Sunlight on the roof (kWh)</source>
      <translation>Energía solar en la cubierta (kWh)</translation>
    </message>
    <message>
      <source>Sunlight on the whole plan (kWh)</source>
      <translation>Energía solar en toda la propuesta (kWh)</translation>
    </message>
    <message>
      <source>Supports</source>
      <translation>Apoyos</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <source>Surface (m²)</source>
      <translation>Superficie (m²)</translation>
    </message>
    <message>
      <source>Surface model</source>
      <translation>Modelo de superficie</translation>
    </message>
    <message>
      <source>Surface model of the surroundings</source>
      <translation>Modelo de superficie del entorno</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Superficies</translation>
    </message>
    <message>
      <source>Surfaces overlap on {area:.0f} m². There, only the highest or the first gets panels.</source>
      <translation>Las superficies se superponen en {area:.0f} m². Allí solo recibe paneles la más alta o la primera.</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>Vuelo</translation>
    </message>
    <message>
      <source>System losses (%)</source>
      <translation>Pérdidas del sistema (%)</translation>
    </message>
    <message>
      <source>Table of PV modules</source>
      <translation>Tabla de módulos fotovoltaicos</translation>
    </message>
    <message>
      <source>Table of sizes</source>
      <translation>Tabla de tamaños</translation>
    </message>
    <message>
      <source>Tables (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)</source>
      <translation>Tablas (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)</translation>
    </message>
    <message>
      <source>Taken from typical values. It screens roofs, and is no structural check.</source>
      <translation>Procede de valores típicos. Sirve para cribar cubiertas; no es una comprobación estructural.</translation>
    </message>
    <message>
      <source>Tall buildings lean in an orthophoto. The photo is moved by up to this much, for each building, until it lines up with the roof planes or the footprint. 0 leaves it in place.</source>
      <translation>Los edificios altos aparecen abatidos en una ortofoto. Para cada edificio, la foto se desplaza como máximo esta distancia hasta que coincide con los planos de cubierta o con la huella. Con 0 no se mueve.</translation>
    </message>
    <message>
      <source>Terraces, balconies, stair and lift heads, and small sheds.</source>
      <translation>Terrazas, balcones, casetones de escalera y ascensor, y cobertizos pequeños.</translation>
    </message>
    <message>
      <source>Terrain model</source>
      <translation>Modelo del terreno</translation>
    </message>
    <message>
      <source>Terrain model for the far horizon</source>
      <translation>Modelo del terreno para el horizonte lejano</translation>
    </message>
    <message>
      <source>The CO₂ factor in kg per kWh</source>
      <translation>El factor de CO₂ en kg por kWh</translation>
    </message>
    <message>
      <source>The CRS {name} distorts shapes at this place. Check that it is the data's true CRS, and reproject the data to a local one, such as its UTM zone.</source>
      <translation>El SRC {name} deforma las figuras en este lugar. Compruebe que es el verdadero SRC de los datos y reproyéctelos a uno local, como el de su huso UTM.</translation>
    </message>
    <message>
      <source>The CRS {name} is not known. Give the data's CRS, for example EPSG:25830.</source>
      <translation>No se reconoce el SRC {name}. Indique el SRC de los datos, por ejemplo EPSG:25830.</translation>
    </message>
    <message>
      <source>The DC/AC ratio</source>
      <translation>La relación CC/CA</translation>
    </message>
    <message>
      <source>The German BDEW's, on the site's clock. It overstates the self-consumption of a single home.</source>
      <translation>El de la asociación alemana BDEW, con la hora del lugar. Exagera el autoconsumo de una sola vivienda.</translation>
    </message>
    <message>
      <source>The IDAE rule for the latitude.</source>
      <translation>La regla del IDAE para la latitud.</translation>
    </message>
    <message>
      <source>The Linke turbidity</source>
      <translation>La turbidez de Linke</translation>
    </message>
    <message>
      <source>The Python of this QGIS has no pip, the program that installs packages. Add python3-pip with your system's package manager (on Windows, the OSGeo4W setup), and try again.</source>
      <translation>El Python de este QGIS no tiene pip, el programa que instala los paquetes. Añada python3-pip con el gestor de paquetes de su sistema (en Windows, el instalador de OSGeo4W) y vuelva a intentarlo.</translation>
    </message>
    <message>
      <source>The Python program of this QGIS was not found in {folder}. Install QGIS again.</source>
      <translation>No se ha encontrado el programa Python de este QGIS en {folder}. Vuelva a instalar QGIS.</translation>
    </message>
    <message>
      <source>The address of PVGIS must begin with https:// or http://.</source>
      <translation>La dirección de PVGIS debe empezar por https:// o http://.</translation>
    </message>
    <message>
      <source>The air temperature in °C</source>
      <translation>La temperatura del aire en °C</translation>
    </message>
    <message>
      <source>The air temperatures in {file} average {mean:.0f}, which no climate gives. Give them in °C.</source>
      <translation>Las temperaturas del aire de {file} tienen una media de {mean:.0f}, que no se da en ningún clima. Indíquelas en °C.</translation>
    </message>
    <message>
      <source>The air temperatures in {file} were read as {unit}: {mean:.1f} °C on average.</source>
      <translation>Las temperaturas del aire de {file} se han leído como {unit}: {mean:.1f} °C de media.</translation>
    </message>
    <message>
      <source>The albedo</source>
      <translation>El albedo</translation>
    </message>
    <message>
      <source>The analysis is linear and elastic, with supports that do not move. It leaves out buckling, cracking, creep, wind and uneven snow.</source>
      <translation>El análisis es lineal y elástico, con apoyos que no se desplazan. No incluye el pandeo, la fisuración, la fluencia, el viento ni la nieve desigual.</translation>
    </message>
    <message>
      <source>The area holds no polygon. Draw one, select one, or leave it empty.</source>
      <translation>La zona no contiene ningún polígono. Dibuje uno, seleccione uno o déjela vacía.</translation>
    </message>
    <message>
      <source>The aspect</source>
      <translation>La orientación</translation>
    </message>
    <message>
      <source>The battery's capacity</source>
      <translation>La capacidad de la batería</translation>
    </message>
    <message>
      <source>The battery's cost</source>
      <translation>El coste de la batería</translation>
    </message>
    <message>
      <source>The battery's efficiency in per cent</source>
      <translation>El rendimiento de la batería en tanto por ciento</translation>
    </message>
    <message>
      <source>The battery's power</source>
      <translation>La potencia de la batería</translation>
    </message>
    <message>
      <source>The beam outside the atmosphere is used, and the weather is ignored.</source>
      <translation>Se usa la radiación directa extraterrestre y se ignoran los datos meteorológicos.</translation>
    </message>
    <message>
      <source>The best buildings</source>
      <translation>Los mejores edificios</translation>
    </message>
    <message>
      <source>The best panels come first. The figures above are for {kwp} kWp.</source>
      <translation>Los mejores paneles van primero. Las cifras anteriores son para {kwp} kWp.</translation>
    </message>
    <message>
      <source>The best panels, up to the highest net present value</source>
      <translation>Los mejores paneles, hasta el mayor valor actual neto</translation>
    </message>
    <message>
      <source>The best plan</source>
      <translation>La mejor propuesta</translation>
    </message>
    <message>
      <source>The best plan gets only {gain} more sun than '{plan}'. That is too little to matter: choose between them on other grounds.</source>
      <translation>La mejor propuesta recibe solo un {gain} más de sol que «{plan}». Es demasiado poco para importar: elija entre ellas por otros motivos.</translation>
    </message>
    <message>
      <source>The best plan gets {gain} more sun than '{plan}', the best of the plain plans.</source>
      <translation>La mejor propuesta recibe un {gain} más de sol que «{plan}», la mejor de las propuestas sencillas.</translation>
    </message>
    <message>
      <source>The best plan, with heights for the 3D view.</source>
      <translation>La mejor propuesta, con alturas para la vista 3D.</translation>
    </message>
    <message>
      <source>The best plans, which live on unchanged.</source>
      <translation>Las mejores propuestas, que sobreviven sin cambios.</translation>
    </message>
    <message>
      <source>The best {count} of {all} panels</source>
      <translation>Los {count} mejores de {all} paneles</translation>
    </message>
    <message>
      <source>The building depth (m)</source>
      <translation>El fondo del edificio (m)</translation>
    </message>
    <message>
      <source>The building height (m)</source>
      <translation>La altura del edificio (m)</translation>
    </message>
    <message>
      <source>The building width (m)</source>
      <translation>El ancho del edificio (m)</translation>
    </message>
    <message>
      <source>The building's yearly figure, on a standard profile</source>
      <translation>El consumo anual del edificio, con un perfil tipo</translation>
    </message>
    <message>
      <source>The buildings do not fit in plain rows, so there are none to compare with.</source>
      <translation>Los edificios no caben en hileras sencillas, así que no hay ninguna con la que comparar.</translation>
    </message>
    <message>
      <source>The buildings have no field '{field}'. Give footprints that have it, or choose another.</source>
      <translation>Los edificios no tienen el campo '{field}'. Indique unas huellas que lo tengan, o elija otro.</translation>
    </message>
    <message>
      <source>The buildings of other good plans, each clearly unlike the rest. Filter by the field 'plan'.</source>
      <translation>Los edificios de otras buenas propuestas, cada una claramente distinta de las demás. Filtre por el campo «plan».</translation>
    </message>
    <message>
      <source>The buildings that gain the most</source>
      <translation>Los edificios que más ganan</translation>
    </message>
    <message>
      <source>The buildings' field with the address.</source>
      <translation>El campo de los edificios que contiene la dirección.</translation>
    </message>
    <message>
      <source>The buildings' other fields to publish.</source>
      <translation>Otros campos de los edificios que se publican.</translation>
    </message>
    <message>
      <source>The buildings' polygons.</source>
      <translation>Los polígonos de los edificios.</translation>
    </message>
    <message>
      <source>The buildings, by cell number</source>
      <translation>Los edificios, por número de celda</translation>
    </message>
    <message>
      <source>The buildings, by number</source>
      <translation>Los edificios, por número</translation>
    </message>
    <message>
      <source>The cap on the neighbours' loss needs more than the limit of {limit:.0f} MB. Use fewer neighbours, fewer sizes or larger cells.</source>
      <translation>Limitar la pérdida de los vecinos requiere más memoria que el máximo de {limit:.0f} MB. Use menos vecinos, menos tamaños o celdas más grandes.</translation>
    </message>
    <message>
      <source>The cell of the rectangles' grid</source>
      <translation>La celda de la cuadrícula de los rectángulos</translation>
    </message>
    <message>
      <source>The cell size</source>
      <translation>El tamaño de celda</translation>
    </message>
    <message>
      <source>The cell size (m)</source>
      <translation>El tamaño de celda (m)</translation>
    </message>
    <message>
      <source>The clearance around obstacles</source>
      <translation>El margen alrededor de los obstáculos</translation>
    </message>
    <message>
      <source>The clock of {file} is hours away from the site's. Check that it is this site's meter.</source>
      <translation>El reloj de {file} difiere varias horas del del emplazamiento. Compruebe que es el contador de este lugar.</translation>
    </message>
    <message>
      <source>The closing radius</source>
      <translation>El radio de cierre</translation>
    </message>
    <message>
      <source>The cloud spans {width:,.0f} by {height:,.0f} m, more than the limit of {limit:,} cells. Use larger cells, or remove the tiles or stray points that lie far from the rest.</source>
      <translation>La nube abarca {width:,.0f} por {height:,.0f} m, más que el límite de {limit:,} celdas. Use celdas más grandes, o quite las teselas o los puntos sueltos que estén lejos del resto.</translation>
    </message>
    <message>
      <source>The cluster has no workers yet. The run waits for one.</source>
      <translation>El clúster aún no tiene nodos. La ejecución espera a que haya uno.</translation>
    </message>
    <message>
      <source>The cluster lost a tile ({reason}). Check its workers and their memory, and run again.</source>
      <translation>El clúster ha perdido una tesela ({reason}). Compruebe sus nodos y la memoria de estos, y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>The colour tolerance</source>
      <translation>La tolerancia de color</translation>
    </message>
    <message>
      <source>The column '{column}' is empty. Fill it in.</source>
      <translation>La columna «{column}» está vacía. Rellénela.</translation>
    </message>
    <message>
      <source>The column '{column}' names no unit. Add kWh, Wh, kW or W to its header.</source>
      <translation>La columna «{column}» no indica su unidad. Añada kWh, Wh, kW o W a su encabezado.</translation>
    </message>
    <message>
      <source>The columns '{first}' and '{second}' mean the same. Remove or rename one.</source>
      <translation>Las columnas «{first}» y «{second}» significan lo mismo. Quite una o cámbiele el nombre.</translation>
    </message>
    <message>
      <source>The constriction factor</source>
      <translation>El factor de constricción</translation>
    </message>
    <message>
      <source>The coordinates ({x:.0f}, {y:.0f}) lie {distance} km outside the area of use of the CRS {name}, so the sun would be that of another place. Check the CRS, and whether x lacks its zone number.</source>
      <translation>Las coordenadas ({x:.0f}, {y:.0f}) quedan {distance} km fuera del área de uso del SRC {name}, así que el sol sería el de otro lugar. Revise el SRC, y si a la x le falta el número del huso.</translation>
    </message>
    <message>
      <source>The coordinates ({x:.4f}, {y:.4f}) look like degrees or a local drawing, and cannot belong to the CRS {name}. Give the data's true CRS.</source>
      <translation>Las coordenadas ({x:.4f}, {y:.4f}) parecen grados o un dibujo local, y no pueden pertenecer al SRC {name}. Indique el SRC verdadero de los datos.</translation>
    </message>
    <message>
      <source>The corners of these panels do not fit their 'tilt' and 'azimuth': {panels}. The fields are used, so if you have turned a panel, change its azimuth too.</source>
      <translation>Las esquinas de estos paneles no concuerdan con sus campos 'tilt' y 'azimuth': {panels}. Se usan los campos, así que, si ha girado un panel, cambie también su acimut.</translation>
    </message>
    <message>
      <source>The cost is for each kWp, not for each W: write 1200, not 1.2.</source>
      <translation>El coste es por kWp, no por W: escriba 1200, no 1,2.</translation>
    </message>
    <message>
      <source>The cost of a new inverter</source>
      <translation>El coste de un inversor nuevo</translation>
    </message>
    <message>
      <source>The cost per kWp</source>
      <translation>El coste por kWp</translation>
    </message>
    <message>
      <source>The count {count:g} is not a whole number.</source>
      <translation>La cantidad {count:g} no es un número entero.</translation>
    </message>
    <message>
      <source>The curves show the quick estimate that guides the search.</source>
      <translation>Las curvas muestran la estimación rápida que guía la búsqueda.</translation>
    </message>
    <message>
      <source>The data's CRS, {name}, is in degrees or is not a map projection. Reproject the data to a projected CRS, such as its UTM zone.</source>
      <translation>El SRC de los datos, {name}, está en grados o no es una proyección cartográfica. Reproyecte los datos a un SRC proyectado, como el de su huso UTM.</translation>
    </message>
    <message>
      <source>The day of the month</source>
      <translation>El día del mes</translation>
    </message>
    <message>
      <source>The day on which hours of sun are counted.</source>
      <translation>El día en que se cuentan las horas de sol.</translation>
    </message>
    <message>
      <source>The default costs of panels and batteries are in euros. Give them in the currency of your prices.</source>
      <translation>Los costes predeterminados de paneles y baterías están en euros. Indíquelos en la moneda de sus precios.</translation>
    </message>
    <message>
      <source>The default is about the European Union's mean. Grids range from 0.02 to 0.9, so give your own.</source>
      <translation>El valor predeterminado es aproximadamente la media de la Unión Europea. Las redes van de 0,02 a 0,9, así que indique el de la suya.</translation>
    </message>
    <message>
      <source>The deflection changes by {change} on a quarter of the finite elements, so the figures of the structure are only rough for this shape.</source>
      <translation>La flecha cambia un {change} con la cuarta parte de los elementos finitos, así que las cifras de la estructura son solo aproximadas para esta forma.</translation>
    </message>
    <message>
      <source>The degree {way}</source>
      <translation>El grado {way}</translation>
    </message>
    <message>
      <source>The degrees, knots, control points and weights of the surface.</source>
      <translation>Los grados, nudos, puntos de control y pesos de la superficie.</translation>
    </message>
    <message>
      <source>The density in kg/m³</source>
      <translation>La densidad en kg/m³</translation>
    </message>
    <message>
      <source>The depth {value:g} has no clear unit. State it in the header, as in 'depth (mm)'.</source>
      <translation>No está clara la unidad del espesor {value:g}. Indíquela en el encabezado, por ejemplo «espesor (mm)».</translation>
    </message>
    <message>
      <source>The discount rate</source>
      <translation>La tasa de descuento</translation>
    </message>
    <message>
      <source>The distance between aisles</source>
      <translation>La distancia entre pasillos</translation>
    </message>
    <message>
      <source>The download from {host} failed ({reason}). Check the connection and any proxy.</source>
      <translation>La descarga desde {host} ha fallado ({reason}). Compruebe la conexión y el proxy, si lo hay.</translation>
    </message>
    <message>
      <source>The elite's share</source>
      <translation>La fracción de élite</translation>
    </message>
    <message>
      <source>The exact surface and the plan's outline. It needs the Python package rhino3dm.</source>
      <translation>La superficie exacta y el contorno de la planta. Requiere el paquete de Python rhino3dm.</translation>
    </message>
    <message>
      <source>The existing buildings near the plot, with the sun that the best plan takes from each.</source>
      <translation>Los edificios existentes cerca de la parcela, con el sol que la mejor propuesta quita a cada uno.</translation>
    </message>
    <message>
      <source>The export price</source>
      <translation>El precio de los excedentes</translation>
    </message>
    <message>
      <source>The export price is 0, so the {share} % of the energy that goes to the grid earns nothing. Give the price that exports are paid, or size the systems to the consumption.</source>
      <translation>El precio de los excedentes es 0, así que el {share} % de la energía, que se vierte a la red, no aporta nada. Indique a cuánto se pagan los excedentes o dimensione las instalaciones según el consumo.</translation>
    </message>
    <message>
      <source>The facets for CAD, in metres from the centre of the plan, with z up.</source>
      <translation>Las facetas para CAD, en metros desde el centro de la planta, con z hacia arriba.</translation>
    </message>
    <message>
      <source>The facets hold no pond, but drainage was not asked for: {share} of the plan slopes under {slope}°.</source>
      <translation>Las facetas no retienen ningún charco, pero no se pidió desagüe: el {share} de la planta tiene menos de {slope}° de pendiente.</translation>
    </message>
    <message>
      <source>The far horizon from the terrain model rises to {degrees:.1f}°.</source>
      <translation>El horizonte lejano del modelo del terreno se eleva hasta {degrees:.1f}°.</translation>
    </message>
    <message>
      <source>The far horizon from {file} rises to {degrees:.1f}°.</source>
      <translation>El horizonte lejano de {file} se eleva hasta {degrees:.1f}°.</translation>
    </message>
    <message>
      <source>The field 'building_id' is empty for these panels: {panels}.</source>
      <translation>El campo 'building_id' está vacío en estos paneles: {panels}.</translation>
    </message>
    <message>
      <source>The field '{field}' is empty for every building. Fill it in, or give a number.</source>
      <translation>El campo '{field}' está vacío en todos los edificios. Rellénelo o indique un número.</translation>
    </message>
    <message>
      <source>The field '{field}' is empty or no number for these panels: {panels}.</source>
      <translation>El campo '{field}' está vacío o no es un número en estos paneles: {panels}.</translation>
    </message>
    <message>
      <source>The field '{field}' must be {limits}. It is not for these panels: {panels}.</source>
      <translation>El campo '{field}' debe ser {limits}. No lo es en estos paneles: {panels}.</translation>
    </message>
    <message>
      <source>The field '{field}' of {name} is read as a number of storeys of {height:g} m each.</source>
      <translation>El campo «{field}» de {name} se interpreta como número de pisos de {height:g} m cada uno.</translation>
    </message>
    <message>
      <source>The field '{field}' of {name} is read in units of {unit:.4g} m.</source>
      <translation>El campo «{field}» de {name} se interpreta en unidades de {unit:.4g} m.</translation>
    </message>
    <message>
      <source>The field '{field}', on the profile: {profile}</source>
      <translation>El campo '{field}', con el perfil: {profile}</translation>
    </message>
    <message>
      <source>The figures sum {count} buildings, of which {paying} get energy from panels.</source>
      <translation>Las cifras suman {count} edificios, de los que {paying} reciben energía de paneles.</translation>
    </message>
    <message>
      <source>The first day</source>
      <translation>El primer día</translation>
    </message>
    <message>
      <source>The floor</source>
      <translation>El suelo</translation>
    </message>
    <message>
      <source>The floor is at an elevation of {level} m.</source>
      <translation>El suelo está a una cota de {level} m.</translation>
    </message>
    <message>
      <source>The floor is the plan, with no walls or columns. It gets the sun and the sky's light, but no reflections.</source>
      <translation>El suelo es la planta, sin muros ni pilares. Recibe el sol y la luz del cielo, pero no reflejos.</translation>
    </message>
    <message>
      <source>The floor's elevation</source>
      <translation>La cota del suelo</translation>
    </message>
    <message>
      <source>The folder {folder} holds no LAS or LAZ file. Choose the folder with the tiles.</source>
      <translation>La carpeta {folder} no contiene ningún archivo LAS ni LAZ. Elija la carpeta de las teselas.</translation>
    </message>
    <message>
      <source>The footprint has no usable geometry</source>
      <translation>La huella no tiene una geometría utilizable</translation>
    </message>
    <message>
      <source>The footprints hold no usable polygon. Choose another layer, or none.</source>
      <translation>Las huellas no contienen ningún polígono utilizable. Elija otra capa o ninguna.</translation>
    </message>
    <message>
      <source>The free part of this roof is too small for a group of panels.</source>
      <translation>La parte libre de esta cubierta es demasiado pequeña para un grupo de paneles.</translation>
    </message>
    <message>
      <source>The front</source>
      <translation>El frente</translation>
    </message>
    <message>
      <source>The front has {count} members: 1 is the best for the sun, {stiffest} the stiffest and {knee} the knee. The results are those of member {chosen}.</source>
      <translation>El frente tiene {count} miembros: el 1 es el mejor para el sol, el {stiffest} el más rígido y el {knee} el codo. Los resultados son los del miembro {chosen}.</translation>
    </message>
    <message>
      <source>The front's member</source>
      <translation>El miembro del frente</translation>
    </message>
    <message>
      <source>The gap between columns</source>
      <translation>La separación entre columnas</translation>
    </message>
    <message>
      <source>The gap between rows</source>
      <translation>La separación entre filas</translation>
    </message>
    <message>
      <source>The greatest height</source>
      <translation>La altura máxima</translation>
    </message>
    <message>
      <source>The grid has {rows} rows and {columns} columns; a building may stand on {usable} cells.</source>
      <translation>La cuadrícula tiene {rows} filas y {columns} columnas; {usable} celdas admiten un edificio.</translation>
    </message>
    <message>
      <source>The grid lies at {place}.</source>
      <translation>La cuadrícula está en {place}.</translation>
    </message>
    <message>
      <source>The grid would have {count:.0f} cells, and the limit is {limit}. Use larger cells or a smaller plot.</source>
      <translation>La cuadrícula tendría {count:.0f} celdas, y el límite es {limit}. Use celdas más grandes o una parcela más pequeña.</translation>
    </message>
    <message>
      <source>The grid, if there is one, with the cell numbers by which plans are listed.</source>
      <translation>La cuadrícula, si la hay, con los números de celda con los que se indican las propuestas.</translation>
    </message>
    <message>
      <source>The haze of r.sun's clear sky: about 2 in mountains and 4 in cities.</source>
      <translation>La bruma del cielo despejado de r.sun: en torno a 2 en la montaña y a 4 en la ciudad.</translation>
    </message>
    <message>
      <source>The headroom's margin</source>
      <translation>El margen sin altura libre</translation>
    </message>
    <message>
      <source>The headroom's margin, {margin:g} m, leaves nothing of the plan. Make it narrower.</source>
      <translation>El margen sin altura libre, de {margin:g} m, no deja nada de la planta. Redúzcalo.</translation>
    </message>
    <message>
      <source>The height is missing. Give it in a column 'height', or in a column 'storeys'.</source>
      <translation>Falta la altura. Indíquela en una columna «altura» o en una columna «pisos».</translation>
    </message>
    <message>
      <source>The height of roofs, trees and ground, in metres.</source>
      <translation>La altura de las cubiertas, los árboles y el terreno, en metros.</translation>
    </message>
    <message>
      <source>The heights of the surfaces differ from the surface model's by about {gap:+.0f} m. Unless they are planned roofs, the shade is wrong: check the units, or remove their Z and 'z_max'.</source>
      <translation>Las alturas de las superficies difieren de las del modelo de superficie en unos {gap:+.0f} m. Salvo que sean cubiertas en proyecto, la sombra es errónea: compruebe las unidades, o quite su Z y «z_max».</translation>
    </message>
    <message>
      <source>The heights of {name} are missing. Choose a field with heights or with numbers of storeys, or give one height for all.</source>
      <translation>Faltan las alturas de {name}. Elija un campo de alturas o del número de pisos, o indique una misma altura para todos.</translation>
    </message>
    <message>
      <source>The heights of {name} are missing: the field '{field}' holds no usable value. Choose another field, or give one height for all.</source>
      <translation>Faltan las alturas de {name}: el campo «{field}» no contiene ningún valor utilizable. Elija otro campo o indique una misma altura para todos.</translation>
    </message>
    <message>
      <source>The heights of {name} are rounded to whole metres. That turns a sloping roof into steps, which lose 10 to 20 % of its irradiation and hide its planes. Use a model with decimals.</source>
      <translation>Las alturas de {name} están redondeadas a metros enteros. Eso convierte una cubierta inclinada en escalones, que pierden del 10 al 20 % de su irradiación y ocultan sus planos. Use un modelo con decimales.</translation>
    </message>
    <message>
      <source>The hours of direct sun on the chosen day, between and around the buildings.</source>
      <translation>Las horas de sol directo del día elegido, entre los edificios y a su alrededor.</translation>
    </message>
    <message>
      <source>The inverter and any battery are bought again in this year, if it is before the last.</source>
      <translation>El inversor y la batería, si la hay, se compran de nuevo en este año, si es anterior al último.</translation>
    </message>
    <message>
      <source>The kWh of all the panels in each hour of the year, with the time at which the hour starts.</source>
      <translation>Los kWh de todos los paneles en cada hora del año, con el instante en que empieza la hora.</translation>
    </message>
    <message>
      <source>The largest system in kWp</source>
      <translation>La instalación máxima en kWp</translation>
    </message>
    <message>
      <source>The largest system is {limit:g} kWp, but the smallest array, of {count} panels, has {kwp:g} kWp. Raise the limit, or allow fewer panels in an array.</source>
      <translation>La instalación máxima es de {limit:g} kWp, pero el grupo más pequeño, de {count} paneles, tiene {kwp:g} kWp. Suba el límite o admita menos paneles por grupo.</translation>
    </message>
    <message>
      <source>The largest volume within reach is about {volume:g} m³.</source>
      <translation>El mayor volumen alcanzable es de unos {volume:g} m³.</translation>
    </message>
    <message>
      <source>The last day</source>
      <translation>El último día</translation>
    </message>
    <message>
      <source>The latitude</source>
      <translation>La latitud</translation>
    </message>
    <message>
      <source>The layer of surfaces has no polygons. Choose another layer.</source>
      <translation>La capa de superficies no tiene polígonos. Elija otra capa.</translation>
    </message>
    <message>
      <source>The layers do not name their weather. Before you publish, check that they had one.</source>
      <translation>Las capas no indican su meteorología. Antes de publicar, compruebe que la tenían.</translation>
    </message>
    <message>
      <source>The least altitude of the sun (°)</source>
      <translation>La altura solar mínima (°)</translation>
    </message>
    <message>
      <source>The least distance from a wall to the plot's boundary.</source>
      <translation>La distancia mínima de un muro al lindero de la parcela.</translation>
    </message>
    <message>
      <source>The least hours of sun</source>
      <translation>El mínimo de horas de sol</translation>
    </message>
    <message>
      <source>The least irradiation</source>
      <translation>La irradiación mínima</translation>
    </message>
    <message>
      <source>The least irradiation is {value:.0f} kWh/m².</source>
      <translation>La irradiación mínima es de {value:.0f} kWh/m².</translation>
    </message>
    <message>
      <source>The least sun</source>
      <translation>Mínimo de sol</translation>
    </message>
    <message>
      <source>The least sun keeps a building cool; the most sun suits solar panels.</source>
      <translation>El mínimo de sol mantiene fresco el edificio; el máximo conviene a los paneles solares.</translation>
    </message>
    <message>
      <source>The less of its strain energy is in bending, the more a roof works as a shell.</source>
      <translation>Cuanto menor es la parte de su energía de deformación en flexión, más trabaja una cubierta como lámina.</translation>
    </message>
    <message>
      <source>The library has more colour regions than the limit of {limit}. Give samples of a like colour the same roof type and region.</source>
      <translation>La biblioteca supera el límite de {limit} regiones de color. Dé a las muestras de color parecido el mismo tipo de cubierta y la misma región.</translation>
    </message>
    <message>
      <source>The lifetime</source>
      <translation>La vida útil</translation>
    </message>
    <message>
      <source>The lifetime and the year of renewal must be whole numbers.</source>
      <translation>La vida útil y el año de la renovación deben ser números enteros.</translation>
    </message>
    <message>
      <source>The light that each cell gets from an even sky: 1 on open, level ground, and 0 in the dark.</source>
      <translation>La luz que recibe cada celda de un cielo uniforme: 1 en terreno llano y abierto, y 0 a oscuras.</translation>
    </message>
    <message>
      <source>The load in kN/m²</source>
      <translation>La carga en kN/m²</translation>
    </message>
    <message>
      <source>The load limit '{field}' is neither a number nor a field of {name}. Its fields are: {fields}.</source>
      <translation>El límite de carga «{field}» no es un número ni un campo de {name}. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <source>The load limit '{field}' is not a number. To take it from a field, add footprints.</source>
      <translation>El límite de carga «{field}» no es un número. Para tomarlo de un campo, añada las huellas.</translation>
    </message>
    <message>
      <source>The longest that a block of panels may be.</source>
      <translation>La longitud máxima de un bloque de paneles.</translation>
    </message>
    <message>
      <source>The longitude</source>
      <translation>La longitud</translation>
    </message>
    <message>
      <source>The lowest height</source>
      <translation>La altura mínima</translation>
    </message>
    <message>
      <source>The lowest height, {low:g} m, must be below the greatest height, {high:g} m, or the roof has no room to take a shape.</source>
      <translation>La altura mínima, {low:g} m, debe ser menor que la altura máxima, {high:g} m; si no, la cubierta no tiene espacio para tomar forma.</translation>
    </message>
    <message>
      <source>The lowest yield</source>
      <translation>La producción mínima</translation>
    </message>
    <message>
      <source>The main job and its solar map on a generated quarter. It needs no data.</source>
      <translation>El cálculo principal y su mapa solar en un barrio generado. No necesita datos.</translation>
    </message>
    <message>
      <source>The map of the ground would have {count} cells, and the limit is {limit}. Use larger cells.</source>
      <translation>El mapa del suelo tendría {count} celdas, y el límite es {limit}. Use celdas mayores.</translation>
    </message>
    <message>
      <source>The map of {count} buildings is {file}. To publish it, upload the whole folder.</source>
      <translation>El mapa de {count} edificios es {file}. Para publicarlo, suba la carpeta entera.</translation>
    </message>
    <message>
      <source>The map publishes {fields}, from which visitors can tell a building's consumption.</source>
      <translation>El mapa publica {fields}, de donde los visitantes pueden deducir el consumo de un edificio.</translation>
    </message>
    <message>
      <source>The map would replace {file}. Choose an empty folder.</source>
      <translation>El mapa sustituiría {file}. Elija una carpeta vacía.</translation>
    </message>
    <message>
      <source>The mask is clipped to them.</source>
      <translation>La máscara se recorta con ellas.</translation>
    </message>
    <message>
      <source>The maximum slope</source>
      <translation>La pendiente máxima</translation>
    </message>
    <message>
      <source>The mean number of buildings that move at random in a new plan.</source>
      <translation>El número medio de edificios que se mueven al azar en una propuesta nueva.</translation>
    </message>
    <message>
      <source>The memory ran out. Close other programs, or use larger cells or a smaller area.</source>
      <translation>Se ha agotado la memoria. Cierre otros programas, o use celdas más grandes o una zona más pequeña.</translation>
    </message>
    <message>
      <source>The mesh and the control net of every member.</source>
      <translation>La malla y la red de control de cada miembro.</translation>
    </message>
    <message>
      <source>The meter file holds one meter, which each of the {count} buildings is taken to repeat. For their own consumption, give a file with a column 'building_id'.</source>
      <translation>El archivo contiene un solo contador, y se supone que cada uno de los {count} edificios lo repite. Para usar su propio consumo, indique un archivo con una columna 'building_id'.</translation>
    </message>
    <message>
      <source>The minimum distance (m)</source>
      <translation>La distancia mínima (m)</translation>
    </message>
    <message>
      <source>The minimum headroom</source>
      <translation>La altura libre mínima</translation>
    </message>
    <message>
      <source>The minimum headroom, {headroom:g} m, is above the greatest height, {high:g} m. Change one of the two.</source>
      <translation>La altura libre mínima, {headroom:g} m, supera la altura máxima, {high:g} m. Cambie una de las dos.</translation>
    </message>
    <message>
      <source>The minimum headroom, {headroom:g} m, is above the supports, at {support:g} m. Raise the supports, or set a margin along the outline where headroom is not needed.</source>
      <translation>La altura libre mínima, {headroom:g} m, supera la de los apoyos, {support:g} m. Suba los apoyos o fije un margen a lo largo del contorno en el que no se exija altura libre.</translation>
    </message>
    <message>
      <source>The minimum plane area</source>
      <translation>La superficie mínima de un plano</translation>
    </message>
    <message>
      <source>The minimum roof height</source>
      <translation>La altura mínima de cubierta</translation>
    </message>
    <message>
      <source>The minimum slope</source>
      <translation>La pendiente mínima</translation>
    </message>
    <message>
      <source>The minimum slope for drainage, {low:g}°, must be below the maximum slope, {high:g}°. Change one of the two.</source>
      <translation>La pendiente mínima de desagüe, {low:g}°, debe ser menor que la pendiente máxima, {high:g}°. Cambie una de las dos.</translation>
    </message>
    <message>
      <source>The minimum volume</source>
      <translation>El volumen mínimo</translation>
    </message>
    <message>
      <source>The module's depth in metres</source>
      <translation>El espesor del módulo en metros</translation>
    </message>
    <message>
      <source>The module's length in metres</source>
      <translation>El largo del módulo en metros</translation>
    </message>
    <message>
      <source>The module's width in metres</source>
      <translation>El ancho del módulo en metros</translation>
    </message>
    <message>
      <source>The money figures leave out these buildings, whose consumption is not known: {buildings}.</source>
      <translation>Las cifras económicas omiten estos edificios, cuyo consumo no se conoce: {buildings}.</translation>
    </message>
    <message>
      <source>The month</source>
      <translation>El mes</translation>
    </message>
    <message>
      <source>The monthly means of sunlight are higher in winter than in summer at latitude {latitude:.1f}°. Check that they run from January to December, and are for this hemisphere.</source>
      <translation>Las medias mensuales de irradiación son mayores en invierno que en verano en la latitud {latitude:.1f}°. Compruebe que van de enero a diciembre y que son de este hemisferio.</translation>
    </message>
    <message>
      <source>The monthly means of sunlight do not fit latitude {latitude:.1f}°. Give each month's daily mean on the horizontal in kWh/m²: here their average should be between {low:.1f} and {high:.1f}.</source>
      <translation>Las medias mensuales de irradiación no corresponden a la latitud {latitude:.1f}°. Indique la media diaria de cada mes sobre el plano horizontal, en kWh/m²: aquí su promedio debería estar entre {low:.1f} y {high:.1f}.</translation>
    </message>
    <message>
      <source>The monthly values were read as {unit}, which gives {total:.0f} kWh/m² a year.</source>
      <translation>Los valores mensuales se han interpretado como {unit}, lo que da {total:.0f} kWh/m² al año.</translation>
    </message>
    <message>
      <source>The months are in the same proportions as for all the panels.</source>
      <translation>Los meses guardan la misma proporción que con todos los paneles.</translation>
    </message>
    <message>
      <source>The most sun</source>
      <translation>Máximo de sol</translation>
    </message>
    <message>
      <source>The most sun that any neighbour may lose (%)</source>
      <translation>Pérdida máxima de sol de cada vecino (%)</translation>
    </message>
    <message>
      <source>The most that a building may turn (°)</source>
      <translation>Giro máximo de un edificio (°)</translation>
    </message>
    <message>
      <source>The most that a neighbour may lose (%)</source>
      <translation>La pérdida máxima de un vecino (%)</translation>
    </message>
    <message>
      <source>The mutation</source>
      <translation>La mutación</translation>
    </message>
    <message>
      <source>The narrowest rectangle</source>
      <translation>El ancho mínimo de un rectángulo</translation>
    </message>
    <message>
      <source>The neighbour that loses most loses {loss:.1f} % of its sun.</source>
      <translation>El vecino más afectado pierde el {loss:.1f} % de su sol.</translation>
    </message>
    <message>
      <source>The neighbours</source>
      <translation>Los vecinos</translation>
    </message>
    <message>
      <source>The neighbours hide the whole sky. Check the floor's elevation.</source>
      <translation>Los vecinos tapan todo el cielo. Compruebe la cota del suelo.</translation>
    </message>
    <message>
      <source>The number and the sizes of the buildings come from {file}: {count} buildings.</source>
      <translation>El número y los tamaños de los edificios se toman de {file}: {count} edificios.</translation>
    </message>
    <message>
      <source>The number of buildings</source>
      <translation>El número de edificios</translation>
    </message>
    <message>
      <source>The number of cells from south to north.</source>
      <translation>El número de celdas de sur a norte.</translation>
    </message>
    <message>
      <source>The number of cells from west to east.</source>
      <translation>El número de celdas de oeste a este.</translation>
    </message>
    <message>
      <source>The number of columns</source>
      <translation>El número de columnas</translation>
    </message>
    <message>
      <source>The number of control points {way}</source>
      <translation>El número de puntos de control {way}</translation>
    </message>
    <message>
      <source>The number of different sizes</source>
      <translation>El número de tamaños distintos</translation>
    </message>
    <message>
      <source>The number of facets</source>
      <translation>El número de facetas</translation>
    </message>
    <message>
      <source>The number of generations</source>
      <translation>El número de generaciones</translation>
    </message>
    <message>
      <source>The number of generations without change</source>
      <translation>El número de generaciones sin cambios</translation>
    </message>
    <message>
      <source>The number of horizon directions</source>
      <translation>El número de direcciones del horizonte</translation>
    </message>
    <message>
      <source>The number of iterations</source>
      <translation>El número de iteraciones</translation>
    </message>
    <message>
      <source>The number of panels in an array</source>
      <translation>El número de paneles por grupo</translation>
    </message>
    <message>
      <source>The number of particles</source>
      <translation>El número de partículas</translation>
    </message>
    <message>
      <source>The number of processes. By default, one for each core.</source>
      <translation>El número de procesos. Por defecto, uno por núcleo.</translation>
    </message>
    <message>
      <source>The number of rows</source>
      <translation>El número de filas</translation>
    </message>
    <message>
      <source>The number of runners-up</source>
      <translation>El número de alternativas</translation>
    </message>
    <message>
      <source>The number of tilts</source>
      <translation>El número de inclinaciones</translation>
    </message>
    <message>
      <source>The number of workers</source>
      <translation>El número de procesos de cálculo</translation>
    </message>
    <message>
      <source>The obstacle height</source>
      <translation>La altura mínima de un obstáculo</translation>
    </message>
    <message>
      <source>The one in use</source>
      <translation>El que está en uso</translation>
    </message>
    <message>
      <source>The one that the site opens in. Visitors can switch to the other.</source>
      <translation>El idioma en que se abre el sitio. Los visitantes pueden cambiar al otro.</translation>
    </message>
    <message>
      <source>The optimum is no better than a flat roof. {label}: {score} against {flat}.</source>
      <translation>El óptimo no es mejor que una cubierta plana. {label}: {score} frente a {flat}.</translation>
    </message>
    <message>
      <source>The optimum is no better than a flat roof: it takes {score}, and the flat roof {flat}.</source>
      <translation>El óptimo no es mejor que una cubierta plana: recibe {score}, y la cubierta plana, {flat}.</translation>
    </message>
    <message>
      <source>The optimum is {gain} better than a flat roof. {label}: {score} against {flat}.</source>
      <translation>El óptimo es un {gain} mejor que una cubierta plana. {label}: {score} frente a {flat}.</translation>
    </message>
    <message>
      <source>The optimum lets {gain} less sun onto the floor than a flat roof: {score} against {flat}.</source>
      <translation>El óptimo deja llegar al suelo un {gain} menos de sol que una cubierta plana: {score} frente a {flat}.</translation>
    </message>
    <message>
      <source>The optimum lets {gain} more sun onto the floor than a flat roof: {score} against {flat}.</source>
      <translation>El óptimo deja llegar al suelo un {gain} más de sol que una cubierta plana: {score} frente a {flat}.</translation>
    </message>
    <message>
      <source>The optimum takes {gain} less sun than a flat roof: {score} against {flat}.</source>
      <translation>El óptimo recibe un {gain} menos de sol que una cubierta plana: {score} frente a {flat}.</translation>
    </message>
    <message>
      <source>The optimum takes {gain} more sun than a flat roof: {score} against {flat}.</source>
      <translation>El óptimo recibe un {gain} más de sol que una cubierta plana: {score} frente a {flat}.</translation>
    </message>
    <message>
      <source>The optimum's score counts only the summer and the winter.</source>
      <translation>El resultado del óptimo solo cuenta el verano y el invierno.</translation>
    </message>
    <message>
      <source>The orthophoto has {columns} × {rows} pixels, and the limit for a mask is {limit} each way. Clip it to the area of interest.</source>
      <translation>La ortofoto tiene {columns} × {rows} píxeles, y el límite para una máscara es de {limit} por lado. Recórtela a la zona de interés.</translation>
    </message>
    <message>
      <source>The orthophoto must be 8-bit rows × columns × RGB, with its west, south, east and north.</source>
      <translation>La ortofoto debe ser una matriz de 8 bits de filas × columnas × RGB, con sus límites oeste, sur, este y norte.</translation>
    </message>
    <message>
      <source>The orthophoto's pixels measure {size:.3g} m, but must be between {low:g} and {high:g} m. Check its CRS, or use another photo.</source>
      <translation>Los píxeles de la ortofoto miden {size:.3g} m, pero deben medir entre {low:g} y {high:g} m. Compruebe su SRC o use otra foto.</translation>
    </message>
    <message>
      <source>The packages could not be installed ({reason}). Nothing was changed. Check the internet connection, the proxy in QGIS's options and the free disk space.</source>
      <translation>No se han podido instalar los paquetes ({reason}). No se ha cambiado nada. Compruebe la conexión a Internet, el proxy en las opciones de QGIS y el espacio libre en disco.</translation>
    </message>
    <message>
      <source>The packages do not fit this QGIS ({reason}). Nothing was changed. Install a newer QGIS.</source>
      <translation>Los paquetes no son compatibles con este QGIS ({reason}). No se ha cambiado nada. Instale un QGIS más reciente.</translation>
    </message>
    <message>
      <source>The panels of {count} buildings ({examples}) do not add up to the energy in {name}. The map shows the panels' own figures for them, and no savings.</source>
      <translation>Los paneles de {count} edificios ({examples}) no suman la energía que figura en {name}. Para ellos el mapa muestra las cifras de los paneles, y ningún ahorro.</translation>
    </message>
    <message>
      <source>The panels of {panels} are not on the buildings of {buildings}. Choose layers of one run.</source>
      <translation>Los paneles de {panels} no están sobre los edificios de {buildings}. Elija capas de una misma ejecución.</translation>
    </message>
    <message>
      <source>The panels would exceed the roof's load limit</source>
      <translation>Los paneles superarían el límite de carga de la cubierta</translation>
    </message>
    <message>
      <source>The panels, unless they are in the buildings' file.</source>
      <translation>Los paneles, si no están en el archivo de los edificios.</translation>
    </message>
    <message>
      <source>The parts of the roof planes where panels may stand.</source>
      <translation>Las partes de los planos de cubierta donde pueden ir paneles.</translation>
    </message>
    <message>
      <source>The period 'Chosen months' and the list of months go together. Set both, or neither.</source>
      <translation>El periodo «Meses elegidos» y la lista de meses van juntos. Indique ambos o ninguno.</translation>
    </message>
    <message>
      <source>The photo's largest shift</source>
      <translation>El desplazamiento máximo de la foto</translation>
    </message>
    <message>
      <source>The photo's smoothing</source>
      <translation>El suavizado de la foto</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>La planta</translation>
    </message>
    <message>
      <source>The plan '{name}' lists a cell that the grid does not have. Use 1 to {cells}.</source>
      <translation>La propuesta «{name}» indica una celda que no existe en la cuadrícula. Use de 1 a {cells}.</translation>
    </message>
    <message>
      <source>The plan '{name}' lists a cell twice. Give each building a cell of its own.</source>
      <translation>La propuesta «{name}» repite una celda. Dé a cada edificio su propia celda.</translation>
    </message>
    <message>
      <source>The plan '{name}' lists {given} cells. It needs one for each of the {count} buildings.</source>
      <translation>La propuesta «{name}» indica {given} celdas. Necesita una por cada uno de los {count} edificios.</translation>
    </message>
    <message>
      <source>The plan as drawn breaks: {rules}.</source>
      <translation>La propuesta dibujada incumple: {rules}.</translation>
    </message>
    <message>
      <source>The plan as drawn gets {drawn} MWh, and the best plan {best} MWh.</source>
      <translation>La propuesta dibujada recibe {drawn} MWh, y la mejor, {best} MWh.</translation>
    </message>
    <message>
      <source>The plan has no area: it is empty, a point or a line. Draw a polygon.</source>
      <translation>La planta no tiene superficie: está vacía o es un punto o una línea. Dibuje un polígono.</translation>
    </message>
    <message>
      <source>The plan has {count} separate parts. The shell covers only the largest, {area:.1f} of {total:.1f} m²; select another part to cover that one.</source>
      <translation>La planta tiene {count} partes separadas. La lámina solo cubre la mayor, {area:.1f} de {total:.1f} m²; para cubrir otra parte, selecciónela.</translation>
    </message>
    <message>
      <source>The plan is {length:.0f} m across, and the limit is {limit:g} m a side. Select the one polygon to roof over, and check its CRS.</source>
      <translation>La planta mide {length:.0f} m de extremo a extremo, y el límite es de {limit:g} m por lado. Seleccione solo el polígono que quiere cubrir y compruebe su SRC.</translation>
    </message>
    <message>
      <source>The plan may have at most {parts} polygons and {points} vertices. Select the one polygon to roof over, or simplify it.</source>
      <translation>La planta puede tener como máximo {parts} polígonos y {points} vértices. Seleccione solo el polígono que quiere cubrir o simplifíquelo.</translation>
    </message>
    <message>
      <source>The plan to roof.</source>
      <translation>La planta que se cubre.</translation>
    </message>
    <message>
      <source>The plan's length</source>
      <translation>El largo de la planta</translation>
    </message>
    <message>
      <source>The plan's outline has {count} corners, and the limit is {limit}. Simplify it.</source>
      <translation>El contorno de la planta tiene {count} esquinas, y el límite es {limit}. Simplifíquelo.</translation>
    </message>
    <message>
      <source>The plan's outline is too intricate to cut into facets. Simplify it.</source>
      <translation>El contorno de la planta es demasiado intrincado para dividirlo en facetas. Simplifíquelo.</translation>
    </message>
    <message>
      <source>The plan's rotation</source>
      <translation>El giro de la planta</translation>
    </message>
    <message>
      <source>The plan's width</source>
      <translation>El ancho de la planta</translation>
    </message>
    <message>
      <source>The plan, about {length:.3g} by {width:.3g} m, is too small or too thin to carry a shell. Check the drawing and its CRS.</source>
      <translation>La planta, de unos {length:.3g} por {width:.3g} m, es demasiado pequeña o estrecha para una lámina. Compruebe el dibujo y su SRC.</translation>
    </message>
    <message>
      <source>The plot has no area. Draw it as a polygon.</source>
      <translation>La parcela no tiene superficie. Dibújela como polígono.</translation>
    </message>
    <message>
      <source>The plot.</source>
      <translation>La parcela.</translation>
    </message>
    <message>
      <source>The point ({x:.0f}, {y:.0f}) lies outside the CRS {name}. Give the data's true CRS.</source>
      <translation>El punto ({x:.0f}, {y:.0f}) queda fuera del SRC {name}. Indique el verdadero SRC de los datos.</translation>
    </message>
    <message>
      <source>The point cloud is {file}. The monthly means of sunlight are {means}.</source>
      <translation>La nube de puntos es {file}. Las medias mensuales de irradiación son {means}.</translation>
    </message>
    <message>
      <source>The point cloud states no usable CRS, so it takes that of the footprints, {crs}.</source>
      <translation>La nube de puntos no declara un SRC utilizable, así que toma el de las huellas, {crs}.</translation>
    </message>
    <message>
      <source>The points of {file} lie scattered over more than {limit:,.0f} km². It is probably damaged.</source>
      <translation>Los puntos de {file} están dispersos por más de {limit:,.0f} km². Probablemente está dañado.</translation>
    </message>
    <message>
      <source>The population</source>
      <translation>El número de propuestas por generación</translation>
    </message>
    <message>
      <source>The price</source>
      <translation>El precio</translation>
    </message>
    <message>
      <source>The prices by the hour are used, and the single price is ignored.</source>
      <translation>Se usan los precios por horas y se ignora el precio único.</translation>
    </message>
    <message>
      <source>The published method uses 1.4.</source>
      <translation>El método publicado usa 1,4.</translation>
    </message>
    <message>
      <source>The pull of a particle's best</source>
      <translation>La atracción del óptimo de la partícula</translation>
    </message>
    <message>
      <source>The pull of the swarm's best</source>
      <translation>La atracción del óptimo del enjambre</translation>
    </message>
    <message>
      <source>The reply is not a whole weather file. Check the address and the network, and try again.</source>
      <translation>La respuesta no es un archivo meteorológico completo. Compruebe la dirección y la red, y vuelva a intentarlo.</translation>
    </message>
    <message>
      <source>The roof classes must be whole numbers from 0 to 255, such as 6.</source>
      <translation>Las clases de las cubiertas deben ser números enteros de 0 a 255, como 6.</translation>
    </message>
    <message>
      <source>The roof could not be analysed; see the log</source>
      <translation>No se ha podido analizar la cubierta; consulte el registro</translation>
    </message>
    <message>
      <source>The roof must drain</source>
      <translation>La cubierta debe desaguar</translation>
    </message>
    <message>
      <source>The roof planes</source>
      <translation>Los planos de cubierta</translation>
    </message>
    <message>
      <source>The roof planes lie about {gap:.1f} m off the surface model, so they were laid on it.</source>
      <translation>Los planos de cubierta distan unos {gap:.1f} m del modelo de superficie, así que se han asentado sobre él.</translation>
    </message>
    <message>
      <source>The roof stays at least this far above the floor, except within the margin.</source>
      <translation>La cubierta queda al menos a esta altura sobre el suelo, salvo dentro del margen.</translation>
    </message>
    <message>
      <source>The roof stays at the supports' height there, and is free elsewhere.</source>
      <translation>En ellos la cubierta se mantiene a la altura de los apoyos; en el resto es libre.</translation>
    </message>
    <message>
      <source>The roof that the outputs hold. The same inputs and seed give the same front.</source>
      <translation>La cubierta que contienen las salidas. Las mismas entradas y semilla dan el mismo frente.</translation>
    </message>
    <message>
      <source>The roof's facets in 3D, with the sun, the water and the stresses on each.</source>
      <translation>Las facetas de la cubierta en 3D, con el sol, el agua y las tensiones de cada una.</translation>
    </message>
    <message>
      <source>The roof's load limit in kg/m²</source>
      <translation>El límite de carga de la cubierta en kg/m²</translation>
    </message>
    <message>
      <source>The roof's suits a closed building or panels, and the floor's an open canopy. The third keeps the summer's sun off the floor, and lets the winter's in.</source>
      <translation>El de la cubierta conviene a un edificio cerrado o a paneles, y el del suelo a una marquesina abierta. La tercera opción aparta del suelo el sol del verano y deja entrar el del invierno.</translation>
    </message>
    <message>
      <source>The roofs are those of a city model, which shows few chimneys, vents or dormers, so some panels will not fit. Add an orthophoto to find them.</source>
      <translation>Las cubiertas son las de un modelo de la ciudad, que muestra pocas chimeneas, respiraderos o buhardillas, así que algunos paneles no cabrán. Añada una ortofoto para encontrarlos.</translation>
    </message>
    <message>
      <source>The roofs of the city model differ from the survey's heights by about {gap} m. Unless they are planned buildings, the shade is wrong: check that both count their heights from the same level.</source>
      <translation>Las cubiertas del modelo de la ciudad difieren unos {gap} m de las alturas del levantamiento. Salvo que sean edificios proyectados, las sombras son erróneas: compruebe que ambos miden las alturas desde el mismo nivel.</translation>
    </message>
    <message>
      <source>The rotation (°)</source>
      <translation>El giro (°)</translation>
    </message>
    <message>
      <source>The row pitch</source>
      <translation>El paso entre filas</translation>
    </message>
    <message>
      <source>The row pitch is {pitch:g} m, but the shallowest row is {depth:.2f} m deep. The pitch runs from the front of one row to the front of the next: give a larger one.</source>
      <translation>El paso entre filas es de {pitch:g} m, pero la fila menos profunda tiene {depth:.2f} m de fondo. El paso va del frente de una fila al frente de la siguiente: indique uno mayor.</translation>
    </message>
    <message>
      <source>The rows of {file} are more than an hour apart. Use hourly or shorter steps.</source>
      <translation>Las filas de {file} distan más de una hora. Use intervalos de una hora o menos.</translation>
    </message>
    <message>
      <source>The same all over. The analysis serves form finding, and checks no buckling or building code.</source>
      <translation>Igual en toda ella. El análisis sirve para buscar la forma, y no comprueba el pandeo ni ninguna norma de edificación.</translation>
    </message>
    <message>
      <source>The same inputs and seed give the same plans.</source>
      <translation>Las mismas entradas y la misma semilla dan las mismas propuestas.</translation>
    </message>
    <message>
      <source>The same inputs and seed give the same roof.</source>
      <translation>Las mismas entradas y la misma semilla dan la misma cubierta.</translation>
    </message>
    <message>
      <source>The sample would replace {file}. Choose an empty folder.</source>
      <translation>El ejemplo reemplazaría {file}. Elija una carpeta vacía.</translation>
    </message>
    <message>
      <source>The score changes by {change} on four times as many facets, so the facets are too coarse for this shape. Use more facets, or fewer control points.</source>
      <translation>La puntuación varía un {change} con el cuádruple de facetas, así que las facetas son demasiado grandes para esta forma. Use más facetas o menos puntos de control.</translation>
    </message>
    <message>
      <source>The search</source>
      <translation>La búsqueda</translation>
    </message>
    <message>
      <source>The search scored {plans} plans, and settled after {generations} generations.</source>
      <translation>La búsqueda evaluó {plans} propuestas y se estabilizó tras {generations} generaciones.</translation>
    </message>
    <message>
      <source>The search scored {plans} plans, and was stopped at its limit of {generations} generations.</source>
      <translation>La búsqueda evaluó {plans} propuestas y se detuvo en su límite de {generations} generaciones.</translation>
    </message>
    <message>
      <source>The search stops here in any case.</source>
      <translation>La búsqueda se detiene aquí en cualquier caso.</translation>
    </message>
    <message>
      <source>The search stops once the elite's mean has stayed the same for so many generations.</source>
      <translation>La búsqueda se detiene cuando la media de la élite no cambia durante este número de generaciones.</translation>
    </message>
    <message>
      <source>The seed</source>
      <translation>La semilla</translation>
    </message>
    <message>
      <source>The setback (m)</source>
      <translation>El retranqueo (m)</translation>
    </message>
    <message>
      <source>The setback from the edge</source>
      <translation>El retranqueo en los bordes</translation>
    </message>
    <message>
      <source>The setting '{name}' must be one of these: {codes}.</source>
      <translation>El ajuste '{name}' debe ser uno de estos: {codes}.</translation>
    </message>
    <message>
      <source>The shadow distance</source>
      <translation>El alcance de las sombras</translation>
    </message>
    <message>
      <source>The shadow of the noon sun in midwinter, taken to be at least {altitude}° high.</source>
      <translation>La sombra del sol de mediodía en el solsticio de invierno, con una altura de al menos {altitude}°.</translation>
    </message>
    <message>
      <source>The shapes in the swarm. The published method uses 5.</source>
      <translation>Las formas del enjambre. El método publicado usa 5.</translation>
    </message>
    <message>
      <source>The share of light that the surroundings reflect.</source>
      <translation>La fracción de la luz que refleja el entorno.</translation>
    </message>
    <message>
      <source>The share of system losses</source>
      <translation>La proporción de pérdidas del sistema</translation>
    </message>
    <message>
      <source>The share of what goes in that comes out again.</source>
      <translation>La parte de lo que entra que vuelve a salir.</translation>
    </message>
    <message>
      <source>The shares name '{name}', which is neither a building nor a meter.</source>
      <translation>Los coeficientes nombran a '{name}', que no es un edificio ni un contador.</translation>
    </message>
    <message>
      <source>The shares sum to {total}, but must sum to 1 or to 100.</source>
      <translation>Los coeficientes suman {total}, pero deben sumar 1 o 100.</translation>
    </message>
    <message>
      <source>The shell deflects by {deflection} mm, over half its thickness: too much for a linear analysis to hold. Make it thicker, support its edges, or trade sun for stiffness.</source>
      <translation>La flecha de la lámina es de {deflection} mm, más de la mitad de su espesor: demasiado para que valga un análisis lineal. Hágala más gruesa, apoye sus bordes o ceda sol a cambio de rigidez.</translation>
    </message>
    <message>
      <source>The shell in perspective</source>
      <translation>La lámina en perspectiva</translation>
    </message>
    <message>
      <source>The shell in perspective and beside a flat roof, with its floor, its ponds and its stresses.</source>
      <translation>La lámina en perspectiva y junto a una cubierta plana, con su suelo, sus charcos y sus tensiones.</translation>
    </message>
    <message>
      <source>The shell pushes or pulls a support sideways with up to {force} kN, which ties or buttresses must take. The table leaves out the stresses close to the supports, which depend on how those are built.</source>
      <translation>La lámina empuja un apoyo o tira de él en horizontal con hasta {force} kN, que deben resistir tirantes o contrafuertes. La tabla no incluye las tensiones junto a los apoyos, que dependen de cómo se construyan.</translation>
    </message>
    <message>
      <source>The shell roof that shades best, or takes the most sun.</source>
      <translation>La cubierta laminar que más sombra da, o que más sol recibe.</translation>
    </message>
    <message>
      <source>The shell takes less sun per m² only because it is larger: in total it takes more than a flat roof. To keep heat out, minimise the total.</source>
      <translation>La lámina recibe menos sol por m² solo porque es más grande: en total recibe más que una cubierta plana. Para protegerse del calor, minimice el total.</translation>
    </message>
    <message>
      <source>The side of the module that runs along the row. Each is tried. If not set: landscape on racks, and either on pitched roofs.</source>
      <translation>El lado del módulo que sigue la fila. Se prueban todos. Si no se indica: en horizontal sobre estructuras, y de ambas formas en cubiertas inclinadas.</translation>
    </message>
    <message>
      <source>The sides of a rectangle are multiples of this. The published method uses 0.5.</source>
      <translation>Los lados de un rectángulo son múltiplos de este valor. El método publicado usa 0,5.</translation>
    </message>
    <message>
      <source>The six instants are 9:00, 12:00 and 15:00 solar time on 1 January and 1 July.</source>
      <translation>Los seis instantes son las 9:00, las 12:00 y las 15:00, hora solar, del 1 de enero y del 1 de julio.</translation>
    </message>
    <message>
      <source>The sky of the published method. It serves to compare plans; real walls get far less.</source>
      <translation>El cielo del método publicado. Sirve para comparar propuestas; los muros reales reciben mucho menos.</translation>
    </message>
    <message>
      <source>The slope</source>
      <translation>La pendiente</translation>
    </message>
    <message>
      <source>The slope of a flat roof</source>
      <translation>La pendiente de una cubierta plana</translation>
    </message>
    <message>
      <source>The smallest hole in the mask</source>
      <translation>El hueco mínimo en la máscara</translation>
    </message>
    <message>
      <source>The smallest patch of colour</source>
      <translation>La mancha de color mínima</translation>
    </message>
    <message>
      <source>The smallest rectangle</source>
      <translation>El rectángulo mínimo</translation>
    </message>
    <message>
      <source>The smallest roof in the mask</source>
      <translation>La cubierta mínima en la máscara</translation>
    </message>
    <message>
      <source>The smallest speck of colour</source>
      <translation>La mota de color mínima</translation>
    </message>
    <message>
      <source>The smallest suitable area</source>
      <translation>La superficie apta mínima</translation>
    </message>
    <message>
      <source>The steepest roof for racks</source>
      <translation>La pendiente máxima para estructuras inclinadas</translation>
    </message>
    <message>
      <source>The steepest suitable slope</source>
      <translation>La pendiente máxima apta</translation>
    </message>
    <message>
      <source>The storey height (m)</source>
      <translation>La altura de piso (m)</translation>
    </message>
    <message>
      <source>The storeys above ground, for buildings with no height. Cadastral GML needs no choice.</source>
      <translation>Los pisos sobre rasante, incluida la planta baja, para edificios sin altura. Con GML del catastro no hace falta elegirlo.</translation>
    </message>
    <message>
      <source>The structure</source>
      <translation>La estructura</translation>
    </message>
    <message>
      <source>The sun does not rise here in the chosen months.</source>
      <translation>Aquí no sale el sol en los meses elegidos.</translation>
    </message>
    <message>
      <source>The sun does not rise here in the chosen months. Choose other months.</source>
      <translation>Aquí no sale el sol en los meses elegidos. Elija otros meses.</translation>
    </message>
    <message>
      <source>The sun that counts</source>
      <translation>El sol que cuenta</translation>
    </message>
    <message>
      <source>The sun that the best plan takes from each</source>
      <translation>El sol que la mejor propuesta quita a cada uno</translation>
    </message>
    <message>
      <source>The sun's course shows both.</source>
      <translation>Ambas cosas se deducen del recorrido del sol.</translation>
    </message>
    <message>
      <source>The sun's course shows that.</source>
      <translation>Se deduce del recorrido del sol.</translation>
    </message>
    <message>
      <source>The sun, strain energy and weight of each member. Without the trade-off, of the optimum alone.</source>
      <translation>El sol, la energía de deformación y el peso de cada miembro. Sin el compromiso entre sol y rigidez, solo los del óptimo.</translation>
    </message>
    <message>
      <source>The sunlight</source>
      <translation>La irradiación</translation>
    </message>
    <message>
      <source>The sunlight and the hours of sun on every wall.</source>
      <translation>La irradiación y las horas de sol de cada fachada.</translation>
    </message>
    <message>
      <source>The sunlight in {file} is {share:.0%} of that outside the atmosphere, which no climate gives. Check that it is in W/m².</source>
      <translation>La radiación de {file} es el {share:.0%} de la extraterrestre, algo que no se da en ningún clima. Compruebe que está en W/m².</translation>
    </message>
    <message>
      <source>The sunlight in {file} reaches {peak:g}, where about 1000 W/m² is usual. Give it in W/m², or name its unit in the header, as in 'ghi (Wh/m²)'.</source>
      <translation>La radiación de {file} llega a {peak:g}, cuando lo normal son unos 1000 W/m². Indíquela en W/m², o ponga su unidad en el encabezado, como en «ghi (Wh/m²)».</translation>
    </message>
    <message>
      <source>The sunlight in {file} was read as kW/m².</source>
      <translation>La radiación de {file} se ha leído como kW/m².</translation>
    </message>
    <message>
      <source>The sunlight of month {month} is 0. Give a value for every month.</source>
      <translation>La irradiación del mes {month} es 0. Indique un valor para cada mes.</translation>
    </message>
    <message>
      <source>The sunlight of month {month}, {mean:.2f} kWh/m² a day, is too much for latitude {latitude:.1f}°, where {most:.2f} reach the top of the atmosphere. Give values for the horizontal, from January on.</source>
      <translation>La irradiación del mes {month}, {mean:.2f} kWh/m² al día, es excesiva para la latitud {latitude:.1f}°, donde llegan {most:.2f} al límite superior de la atmósfera. Indique valores sobre el plano horizontal, empezando por enero.</translation>
    </message>
    <message>
      <source>The sunlight on each cell of a surface model.</source>
      <translation>La irradiación de cada celda de un modelo de superficie.</translation>
    </message>
    <message>
      <source>The sunniest roofs have {value:g} in {name}, which cannot be kWh/m² a year. Choose a yearly irradiation raster, or set the least irradiation in this raster's own unit.</source>
      <translation>Las cubiertas más soleadas tienen {value:g} en {name}, lo que no puede ser kWh/m² al año. Elija un ráster de irradiación anual o indique la irradiación mínima en la unidad de este ráster.</translation>
    </message>
    <message>
      <source>The supports are</source>
      <translation>Los apoyos son</translation>
    </message>
    <message>
      <source>The supports hold every control point, so the roof cannot move. Add control points.</source>
      <translation>Los apoyos fijan todos los puntos de control, así que la cubierta no puede moverse. Añada puntos de control.</translation>
    </message>
    <message>
      <source>The supports, at {support:g} m, must lie between the lowest height, {low:g} m, and the greatest height, {high:g} m. Change one of the three.</source>
      <translation>Los apoyos, a {support:g} m, deben estar entre la altura mínima, {low:g} m, y la altura máxima, {high:g} m. Cambie uno de los tres valores.</translation>
    </message>
    <message>
      <source>The surface model has no heights under the plan. Give the floor's elevation.</source>
      <translation>El modelo de superficie no tiene alturas bajo la planta. Indique la cota del suelo.</translation>
    </message>
    <message>
      <source>The surface model has {cells:,} cells, more than the limit of {limit:,}. Use larger cells or a smaller area.</source>
      <translation>El modelo de superficie tiene {cells:,} celdas, más que el límite de {limit:,}. Use celdas más grandes o una zona más pequeña.</translation>
    </message>
    <message>
      <source>The surface model shades the shell, whose floor is at an elevation of {level} m.</source>
      <translation>El modelo de superficie da sombra a la lámina, cuyo suelo está a una cota de {level} m.</translation>
    </message>
    <message>
      <source>The surface model spans {span:.0f} km, but all of it gets the sun and the weather of its middle.</source>
      <translation>El modelo de superficie abarca {span:.0f} km, pero en todo él se usan el sol y el clima de su centro.</translation>
    </message>
    <message>
      <source>The surfaces</source>
      <translation>Las superficies</translation>
    </message>
    <message>
      <source>The survey does not show this roof, which may be newer than it. It may well suit panels.</source>
      <translation>Esta cubierta no aparece en el vuelo, y puede ser posterior a él. Es posible que admita paneles.</translation>
    </message>
    <message>
      <source>The survey is so coarse that one building's panels can be off by well over 10 %. Quote totals only.</source>
      <translation>El levantamiento es tan poco denso que el error en los paneles de un edificio puede superar con mucho el 10 %. Cite solo los totales.</translation>
    </message>
    <message>
      <source>The survey shows only a part of this roof, so there may be room for more.</source>
      <translation>El vuelo solo muestra una parte de esta cubierta, así que puede haber sitio para más.</translation>
    </message>
    <message>
      <source>The system losses are a percentage: write 14 for 14 %, not 0.14.</source>
      <translation>Las pérdidas del sistema son un porcentaje: escriba 14 para el 14 %, no 0,14.</translation>
    </message>
    <message>
      <source>The temperature coefficient per °C</source>
      <translation>El coeficiente de temperatura por °C</translation>
    </message>
    <message>
      <source>The terraces of buildings {first} to {last} could not be found, and may get panels.</source>
      <translation>No se han podido identificar las terrazas de los edificios {first} a {last}, que pueden recibir paneles.</translation>
    </message>
    <message>
      <source>The terrain model</source>
      <translation>El modelo del terreno</translation>
    </message>
    <message>
      <source>The terrain model has no height in the middle of the site. Use one that covers it.</source>
      <translation>El modelo del terreno no tiene altura en el centro del emplazamiento. Use uno que lo cubra.</translation>
    </message>
    <message>
      <source>The terrain model has no heights for a part of the site. Use one that covers all of it.</source>
      <translation>El modelo del terreno no tiene cotas en una parte de la zona. Use uno que la cubra entera.</translation>
    </message>
    <message>
      <source>The thickness in metres</source>
      <translation>El espesor en metros</translation>
    </message>
    <message>
      <source>The threshold</source>
      <translation>El umbral</translation>
    </message>
    <message>
      <source>The tiles in {folder} are damaged or come from a newer Heliotect. Update Heliotect, or choose an empty folder.</source>
      <translation>Las teselas de {folder} están dañadas o proceden de un Heliotect más reciente. Actualice Heliotect o elija una carpeta vacía.</translation>
    </message>
    <message>
      <source>The tilt</source>
      <translation>La inclinación</translation>
    </message>
    <message>
      <source>The time between r.sun's sun positions.</source>
      <translation>El tiempo entre las posiciones del sol de r.sun.</translation>
    </message>
    <message>
      <source>The time step</source>
      <translation>El paso de tiempo</translation>
    </message>
    <message>
      <source>The time that each cell is out of the shade. Clouds are not counted.</source>
      <translation>El tiempo que cada celda está fuera de la sombra. No se tienen en cuenta las nubes.</translation>
    </message>
    <message>
      <source>The time zone '{name}' is not known. Write it like Europe/Madrid or UTC-5, or leave it empty.</source>
      <translation>No se conoce la zona horaria «{name}». Escríbala como Europe/Madrid o UTC-5, o déjela vacía.</translation>
    </message>
    <message>
      <source>The times in {file} are {minutes:.0f} minutes off the sun's, as its own light shows. They have been corrected, so that east and west get their true shares.</source>
      <translation>Las horas de {file} están desfasadas {minutes:.0f} minutos respecto al sol, según muestra su propia radiación. Se han corregido para que el este y el oeste reciban lo que les corresponde.</translation>
    </message>
    <message>
      <source>The times in {file} change to summer time.</source>
      <translation>Las horas de {file} cambian al horario de verano.</translation>
    </message>
    <message>
      <source>The times in {file} do not change to summer time, so they are taken as standard time all year. If they are UTC, give UTC as the time zone.</source>
      <translation>Las horas de {file} no cambian al horario de verano, así que se toman como horario de invierno todo el año. Si están en UTC, indique UTC como zona horaria.</translation>
    </message>
    <message>
      <source>The total suits comfort. For panels, which are paid by area, choose per m².</source>
      <translation>El total es lo adecuado para el confort. Para paneles, que se pagan por superficie, elija por m².</translation>
    </message>
    <message>
      <source>The unit '{unit}' of the column '{column}' is not known. Use one of: {known}.</source>
      <translation>No se reconoce la unidad «{unit}» de la columna «{column}». Use una de estas: {known}.</translation>
    </message>
    <message>
      <source>The usable capacity for each system. It stores surplus only, and never trades with the grid.</source>
      <translation>La capacidad útil de cada instalación. Solo almacena excedentes, y nunca compra ni vende a la red.</translation>
    </message>
    <message>
      <source>The usual sunlight of each month</source>
      <translation>La radiación habitual de cada mes</translation>
    </message>
    <message>
      <source>The weather could not be kept in {folder} ({reason}), so each run downloads it.</source>
      <translation>No se han podido guardar los datos meteorológicos en {folder} ({reason}), así que se descargan cada vez.</translation>
    </message>
    <message>
      <source>The weather file is used, and nothing is downloaded.</source>
      <translation>Se usa el archivo meteorológico y no se descarga nada.</translation>
    </message>
    <message>
      <source>The weather file is used, and the monthly values are ignored.</source>
      <translation>Se usa el archivo meteorológico y se ignoran los valores mensuales.</translation>
    </message>
    <message>
      <source>The weather in {file} is from {distance:.0f} km away (latitude {latitude:.2f}, longitude {longitude:.2f}). The results hold only if the site's climate is the same.</source>
      <translation>Los datos de {file} son de un lugar a {distance:.0f} km (latitud {latitude:.2f}, longitud {longitude:.2f}). Los resultados solo son válidos si el clima del emplazamiento es el mismo.</translation>
    </message>
    <message>
      <source>The weather is PVGIS's typical year, kept in {file}.</source>
      <translation>Los datos meteorológicos son el año típico de PVGIS, guardado en {file}.</translation>
    </message>
    <message>
      <source>The weather's DataFrame needs a column 'ghi', and a DatetimeIndex without gaps.</source>
      <translation>El DataFrame meteorológico necesita una columna «ghi» y un DatetimeIndex sin valores vacíos.</translation>
    </message>
    <message>
      <source>The weight on area</source>
      <translation>La penalización por superficie</translation>
    </message>
    <message>
      <source>The width of the aisles</source>
      <translation>El ancho de los pasillos</translation>
    </message>
    <message>
      <source>The width of the median filter, which evens out tiles and noise. 0 turns it off.</source>
      <translation>El ancho del filtro de mediana, que uniformiza las tejas y el ruido. 0 lo desactiva.</translation>
    </message>
    <message>
      <source>The work and the outputs are in {crs}.</source>
      <translation>El cálculo y las salidas están en {crs}.</translation>
    </message>
    <message>
      <source>The year of renewal</source>
      <translation>El año de la renovación</translation>
    </message>
    <message>
      <source>The yearly ageing</source>
      <translation>La degradación anual</translation>
    </message>
    <message>
      <source>The yearly consumption</source>
      <translation>El consumo anual</translation>
    </message>
    <message>
      <source>The yearly rise of prices</source>
      <translation>La subida anual de los precios</translation>
    </message>
    <message>
      <source>The yearly upkeep</source>
      <translation>El mantenimiento anual</translation>
    </message>
    <message>
      <source>The yield of panels as they are drawn, also by the hour.</source>
      <translation>La producción de los paneles tal como están dibujados, también por horas.</translation>
    </message>
    <message>
      <source>Their numbers</source>
      <translation>Sus números</translation>
    </message>
    <message>
      <source>There are no modules to choose from. Give a table with at least one.</source>
      <translation>No hay módulos entre los que elegir. Indique una tabla con al menos uno.</translation>
    </message>
    <message>
      <source>There are {count} facades, and the limit is {limit}. Use fewer buildings, or do not split the walls by storey.</source>
      <translation>Hay {count} fachadas, y el límite es {limit}. Use menos edificios o no divida los muros por pisos.</translation>
    </message>
    <message>
      <source>There are {count} weights for {points} control points {way}. Give one each, or none.</source>
      <translation>Hay {count} pesos para {points} puntos de control {way}. Indique uno por punto o ninguno.</translation>
    </message>
    <message>
      <source>There is no member {member}: the front ends at {count}. Choose another, or 0 for its knee.</source>
      <translation>No existe el miembro {member}: el frente termina en el {count}. Elija otro, o 0 para su codo.</translation>
    </message>
    <message>
      <source>There is no surface model, so only the rows shade one another.</source>
      <translation>No hay modelo de superficie, así que solo cuentan las sombras entre filas.</translation>
    </message>
    <message>
      <source>There is nothing to find roofs in. Give a point cloud, a surface model or a city model.</source>
      <translation>No hay datos en los que buscar cubiertas. Indique una nube de puntos, un modelo de superficie o un modelo de la ciudad.</translation>
    </message>
    <message>
      <source>These figures are an upper bound: they take the sky to be clear all year.</source>
      <translation>Estas cifras son una cota superior: suponen el cielo despejado todo el año.</translation>
    </message>
    <message>
      <source>These figures are an upper bound: they take the sky to be clear all year. Run again with a weather file or monthly means before you quote them.</source>
      <translation>Estas cifras son una cota superior: suponen cielo despejado todo el año. Antes de citarlas, repita el cálculo con un archivo meteorológico o con medias mensuales.</translation>
    </message>
    <message>
      <source>These figures are for the beam outside the atmosphere. They rank plans; real walls get far less.</source>
      <translation>Estas cifras corresponden a la radiación directa extraterrestre. Sirven para comparar propuestas; los muros reales reciben mucho menos.</translation>
    </message>
    <message>
      <source>These figures are for the panels that pay. All that fit would be {count} panels, with {kwp} kWp.</source>
      <translation>Estas cifras son de los paneles rentables. Todos los que caben serían {count} paneles, con {kwp} kWp.</translation>
    </message>
    <message>
      <source>These layers take the sky to be clear all year. Do not publish them: the map says so.</source>
      <translation>Estas capas suponen el cielo despejado todo el año. No las publique: el mapa lo advierte.</translation>
    </message>
    <message>
      <source>These meters belong to several buildings, and count in full for each: {meters}.</source>
      <translation>Estos contadores pertenecen a varios edificios y cuentan enteros en cada uno: {meters}.</translation>
    </message>
    <message>
      <source>These modules are not in the table of modules, so they lose {default} % per °C: {names}. Give the table with which the layout was made.</source>
      <translation>Estos módulos no están en la tabla de módulos, así que pierden un {default} % por °C: {names}. Indique la tabla con la que se hizo la distribución.</translation>
    </message>
    <message>
      <source>These months are in both summer and winter: {months}. Give the summer as the chosen months, and other months as the winter.</source>
      <translation>Estos meses están a la vez en el verano y en el invierno: {months}. Indique el verano en los meses elegidos, y otros meses como invierno.</translation>
    </message>
    <message>
      <source>These packages are missing: {names}. To install them, tick '{label}' (CONSENT).</source>
      <translation>Faltan estos paquetes: {names}. Para instalarlos, marque «{label}» (CONSENT).</translation>
    </message>
    <message>
      <source>These panels lay inside a roof, and now rest on it: {panels}.</source>
      <translation>Estos paneles quedaban dentro de una cubierta y ahora se apoyan en ella: {panels}.</translation>
    </message>
    <message>
      <source>These panels lie below the surface model, as if under a tree: {panels}.</source>
      <translation>Estos paneles quedan por debajo del modelo de superficie, como bajo un árbol: {panels}.</translation>
    </message>
    <message>
      <source>These panels stand well above the surface model: {panels}. To rest them on it, set their Z to 0.</source>
      <translation>Estos paneles están muy por encima del modelo de superficie: {panels}. Para apoyarlos en él, ponga su Z a 0.</translation>
    </message>
    <message>
      <source>They cast shade, and the sun that they lose is reported.</source>
      <translation>Dan sombra, y se informa del sol que pierden.</translation>
    </message>
    <message>
      <source>They help to tell roof from obstacle, and stand in for missing footprints.</source>
      <translation>Ayudan a distinguir la cubierta de los obstáculos y suplen las huellas si faltan.</translation>
    </message>
    <message>
      <source>They may make quarter turns, and depart from those only by the most that they may turn.</source>
      <translation>Pueden dar cuartos de vuelta, y apartarse de ellos como mucho el giro máximo.</translation>
    </message>
    <message>
      <source>Thickness of the shell (m)</source>
      <translation>Espesor de la lámina (m)</translation>
    </message>
    <message>
      <source>This building is too low to be counted as a roof, or is newer than the survey.</source>
      <translation>Este edificio es demasiado bajo para contar como cubierta, o es posterior al vuelo.</translation>
    </message>
    <message>
      <source>This building lies outside the area that was surveyed.</source>
      <translation>Este edificio queda fuera de la zona del vuelo.</translation>
    </message>
    <message>
      <source>This day is included. If it comes before the first day, the period spans the new year.</source>
      <translation>Este día se incluye. Si es anterior al primero, el periodo abarca el cambio de año.</translation>
    </message>
    <message>
      <source>This is an estimate from an aerial survey, with the shade of the buildings and trees that it saw. Roofs and trees may have changed since. It does not check the roof's strength or state, panels that are already there, the grid connection or permits. Have an installer visit before you decide.</source>
      <translation>Es una estimación a partir de un vuelo, con la sombra de los edificios y árboles que este registró. Las cubiertas y los árboles pueden haber cambiado. No comprueba la resistencia ni el estado de la cubierta, los paneles ya instalados, la conexión a la red ni los permisos. Pida la visita de un instalador antes de decidir.</translation>
    </message>
    <message>
      <source>This map has no building {id}.</source>
      <translation>Este mapa no tiene el edificio {id}.</translation>
    </message>
    <message>
      <source>This map needs JavaScript.</source>
      <translation>Este mapa necesita JavaScript.</translation>
    </message>
    <message>
      <source>This quarter is generated, not surveyed: its buildings do not exist. It is placed in Valencia (EPSG:25830). The monthly means of sunlight (kWh/m² a day) and of air temperature (°C), from January to December, are Valencia's, derived from PVGIS (EU JRC).</source>
      <translation>Este barrio es generado, no medido: sus edificios no existen. Está situado en Valencia (EPSG:25830). Las medias mensuales de irradiación (kWh/m² al día) y de temperatura del aire (°C), de enero a diciembre, son las de Valencia, derivadas de PVGIS (JRC de la UE).</translation>
    </message>
    <message>
      <source>This roof could not be analysed. That says nothing against panels: ask an installer.</source>
      <translation>No se pudo analizar esta cubierta. Eso no descarta los paneles: consulte a un instalador.</translation>
    </message>
    <message>
      <source>This roof gets too little sun, or is too steep or too cluttered, for panels.</source>
      <translation>Esta cubierta recibe poco sol, es muy inclinada o tiene demasiados obstáculos para poner paneles.</translation>
    </message>
    <message>
      <source>This roof is counted with another building that overlaps it on the map.</source>
      <translation>Esta cubierta se cuenta con otro edificio que se le superpone en el mapa.</translation>
    </message>
    <message>
      <source>This roof is too curved or too broken up for us to lay panels on it.</source>
      <translation>Esta cubierta es demasiado curva o irregular para que podamos colocarle paneles.</translation>
    </message>
    <message>
      <source>Those that lose most</source>
      <translation>Los que más pierden</translation>
    </message>
    <message>
      <source>Three bands that add up to the irradiation.</source>
      <translation>Tres bandas cuya suma es la irradiación.</translation>
    </message>
    <message>
      <source>Threshold for the mask (kWh/m²)</source>
      <translation>Umbral de la máscara (kWh/m²)</translation>
    </message>
    <message>
      <source>Tiles kept from an earlier run: {done} of {total}.</source>
      <translation>Teselas conservadas de una ejecución anterior: {done} de {total}.</translation>
    </message>
    <message>
      <source>Tilt (°)</source>
      <translation>Inclinación (°)</translation>
    </message>
    <message>
      <source>Tilt of east–west racks (°)</source>
      <translation>Inclinación de las estructuras este–oeste (°)</translation>
    </message>
    <message>
      <source>Tilt, to the nearest 5°</source>
      <translation>Inclinación, redondeada a 5°</translation>
    </message>
    <message>
      <source>Tilts of the racks (°)</source>
      <translation>Inclinaciones de las estructuras (°)</translation>
    </message>
    <message>
      <source>Time step, as in r.sun (hours)</source>
      <translation>Paso de tiempo, como en r.sun (horas)</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>Zona horaria</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>To height (m)</source>
      <translation>Hasta la altura (m)</translation>
    </message>
    <message>
      <source>Told apart</source>
      <translation>Separadas</translation>
    </message>
    <message>
      <source>Total of days {first} to {last}. Sky: {sky}.</source>
      <translation>Total de los días {first} a {last}. Cielo: {sky}.</translation>
    </message>
    <message>
      <source>Totals by building</source>
      <translation>Totales por edificio</translation>
    </message>
    <message>
      <source>Trade against weight too</source>
      <translation>Incluir el peso en el compromiso</translation>
    </message>
    <message>
      <source>Trade sun against stiffness</source>
      <translation>Compromiso entre sol y rigidez</translation>
    </message>
    <message>
      <source>True or False</source>
      <translation>True o False</translation>
    </message>
    <message>
      <source>True roof planes</source>
      <translation>Planos de cubierta verdaderos</translation>
    </message>
    <message>
      <source>Turn buildings by right angles</source>
      <translation>Girar los edificios en ángulos rectos</translation>
    </message>
    <message>
      <source>Turns a grid to each suitable area and merges its whole cells into few, large rectangles. Each gets its length and width on the slope, and its medianera angle: how far its sides are turned from the direction of the equator, east negative and west positive.</source>
      <translation>Alinea una cuadrícula con cada zona apta y une sus celdas completas en pocos rectángulos grandes. De cada uno da el largo y el ancho sobre la pendiente, y el ángulo de medianera: cuánto giran sus lados respecto a la dirección del ecuador, negativo al este y positivo al oeste.</translation>
    </message>
    <message>
      <source>Turns a number of storeys into a height, and a height into a number of storeys.</source>
      <translation>Convierte un número de pisos en una altura, y una altura en un número de pisos.</translation>
    </message>
    <message>
      <source>Twelve bands, from January to December. Each covers the chosen days of its month.</source>
      <translation>Doce bandas, de enero a diciembre. Cada una abarca los días elegidos de su mes.</translation>
    </message>
    <message>
      <source>Twelve means of the daily global horizontal irradiation, from January: 2.8; 3.5; 4.8; … With neither this nor a weather file the sky is clear all year, which gives an upper bound.</source>
      <translation>Doce medias mensuales de la irradiación global horizontal diaria, desde enero: 2,8; 3,5; 4,8; … Sin ellas ni un archivo meteorológico, el cielo está despejado todo el año, lo que da una cota superior.</translation>
    </message>
    <message>
      <source>Twelve monthly air temperatures (°C)</source>
      <translation>Doce temperaturas mensuales del aire (°C)</translation>
    </message>
    <message>
      <source>Two different modules are called '{name}'. Give each a name of its own.</source>
      <translation>Hay dos módulos distintos llamados «{name}». Dé a cada uno su propio nombre.</translation>
    </message>
    <message>
      <source>Typical added load (kg/m²)</source>
      <translation>Carga añadida típica (kg/m²)</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <source>Under a flat roof</source>
      <translation>Bajo una cubierta plana</translation>
    </message>
    <message>
      <source>Uniform load (kN/m²)</source>
      <translation>Carga uniforme (kN/m²)</translation>
    </message>
    <message>
      <source>Unit of the heights</source>
      <translation>Unidad de las alturas</translation>
    </message>
    <message>
      <source>Use the beam outside the atmosphere instead</source>
      <translation>Usar en su lugar la radiación directa extraterrestre</translation>
    </message>
    <message>
      <source>Used if east–west is among the directions.</source>
      <translation>Se usa si este–oeste está entre las direcciones.</translation>
    </message>
    <message>
      <source>Used only with a location instead of a layer.</source>
      <translation>Solo se usa con una ubicación en lugar de una capa.</translation>
    </message>
    <message>
      <source>Versions marked +present below are QGIS's own, and stay as they are.</source>
      <translation>Las versiones marcadas abajo con +present son las propias de QGIS y no se modifican.</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <source>Volume (m³)</source>
      <translation>Volumen (m³)</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Muro</translation>
    </message>
    <message>
      <source>Warmer than on racks</source>
      <translation>Más calientes que en estructura inclinada</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Aviso</translation>
    </message>
    <message>
      <source>Water runs from every point to an edge, at {slope}° or more except on crowns and ridges. That holds for the shape as drawn, before it deflects.</source>
      <translation>El agua corre desde cada punto hasta un borde, con {slope}° o más salvo en cimas y cumbreras. Esto vale para la forma dibujada, antes de que se deforme.</translation>
    </message>
    <message>
      <source>Water runs from every point to an edge. Without this, the report marks any ponds.</source>
      <translation>El agua corre desde cada punto hasta un borde. Sin esto, el informe marca los charcos.</translation>
    </message>
    <message>
      <source>Weather</source>
      <translation>Meteorología</translation>
    </message>
    <message>
      <source>Weather and settings</source>
      <translation>Clima y configuración</translation>
    </message>
    <message>
      <source>Weather file</source>
      <translation>Archivo meteorológico</translation>
    </message>
    <message>
      <source>Weather files (*.epw *.csv *.json *.met *.dat *.txt *.xlsx *.EPW *.CSV *.JSON *.MET *.DAT)</source>
      <translation>Archivos meteorológicos (*.epw *.csv *.json *.met *.dat *.txt *.xlsx *.EPW *.CSV *.JSON *.MET *.DAT)</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weight (kg)</source>
      <translation>Peso (kg)</translation>
    </message>
    <message>
      <source>Weight on surface area</source>
      <translation>Penalización por superficie</translation>
    </message>
    <message>
      <source>Weights across the plan</source>
      <translation>Pesos a lo ancho de la planta</translation>
    </message>
    <message>
      <source>Weights along the plan</source>
      <translation>Pesos a lo largo de la planta</translation>
    </message>
    <message>
      <source>West</source>
      <translation>Oeste</translation>
    </message>
    <message>
      <source>What a layout saves, and when it pays back.</source>
      <translation>Cuánto ahorra una instalación y cuándo se amortiza.</translation>
    </message>
    <message>
      <source>What differs from a roof's colours is kept free. Roofs beyond the photo are kept.</source>
      <translation>Lo que difiere de los colores de una cubierta se deja sin paneles. Las cubiertas que quedan fuera de la foto se conservan.</translation>
    </message>
    <message>
      <source>What is neither self-consumed nor exported is lost in the battery.</source>
      <translation>Lo que no se autoconsume ni se vierte a la red se pierde en la batería.</translation>
    </message>
    <message>
      <source>What stands this far out of a plane is cut out of it. A noisy point cloud raises the limit.</source>
      <translation>Lo que sobresale esta distancia de un plano se recorta de él. Una nube de puntos con ruido eleva el límite.</translation>
    </message>
    <message>
      <source>What the figures leave out</source>
      <translation>Lo que las cifras no incluyen</translation>
    </message>
    <message>
      <source>What you are paid or credited for a surplus, such as 0.06.</source>
      <translation>Lo que se le paga o compensa por un excedente, por ejemplo 0,06.</translation>
    </message>
    <message>
      <source>Where new buildings should stand for the most sun.</source>
      <translation>Dónde situar edificios nuevos para que reciban más sol.</translation>
    </message>
    <message>
      <source>Where the consumption comes from</source>
      <translation>De dónde viene el consumo</translation>
    </message>
    <message>
      <source>Where the production goes</source>
      <translation>Adónde va la producción</translation>
    </message>
    <message>
      <source>Where to lay the rows</source>
      <translation>Dónde colocar las filas</translation>
    </message>
    <message>
      <source>Where to write.</source>
      <translation>Dónde se escribe.</translation>
    </message>
    <message>
      <source>Whole areas take more panels. The published method first cuts the areas into rectangles.</source>
      <translation>En las zonas completas caben más paneles. El método publicado las divide antes en rectángulos.</translation>
    </message>
    <message>
      <source>Whole year</source>
      <translation>Todo el año</translation>
    </message>
    <message>
      <source>Width (m)</source>
      <translation>Ancho (m)</translation>
    </message>
    <message>
      <source>Width of maintenance aisles (m)</source>
      <translation>Ancho de los pasillos de mantenimiento (m)</translation>
    </message>
    <message>
      <source>Width of the rectangle (m)</source>
      <translation>Ancho del rectángulo (m)</translation>
    </message>
    <message>
      <source>Width on the slope (m)</source>
      <translation>Ancho sobre la pendiente (m)</translation>
    </message>
    <message>
      <source>Winter is December to February, or June to August south of the equator. It overrides the months.</source>
      <translation>El invierno va de diciembre a febrero, o de junio a agosto al sur del ecuador. Prevalece sobre los meses.</translation>
    </message>
    <message>
      <source>Winter months (1 to 12)</source>
      <translation>Meses de invierno (1 a 12)</translation>
    </message>
    <message>
      <source>Winter months serve only summer shade with winter sun. Choose that, or clear them.</source>
      <translation>Los meses de invierno solo sirven para la sombra en verano con sol en invierno. Elija esa opción, o bórrelos.</translation>
    </message>
    <message>
      <source>Winter sun</source>
      <translation>Sol de invierno</translation>
    </message>
    <message>
      <source>With a roof's colour</source>
      <translation>Con color de cubierta</translation>
    </message>
    <message>
      <source>With cells of {size} m the surface model misses most chimneys and vents, so some panels will not fit. Add an orthophoto to find them.</source>
      <translation>Con celdas de {size} m, el modelo de superficie omite casi todas las chimeneas y respiraderos, así que algunos paneles no cabrán. Añada una ortofoto para encontrarlos.</translation>
    </message>
    <message>
      <source>With enough irradiation</source>
      <translation>Con irradiación suficiente</translation>
    </message>
    <message>
      <source>With open sides, the floor gets {best} {unit}: {flat} under a flat roof, and {open} with no roof.</source>
      <translation>Con los lados abiertos, el suelo recibe {best} {unit}: {flat} bajo una cubierta plana, y {open} sin cubierta.</translation>
    </message>
    <message>
      <source>With samples or a library: chimneys and skylights are cut out again after gaps are closed.</source>
      <translation>Con muestras o una biblioteca: las chimeneas y los lucernarios se vuelven a recortar tras cerrar los huecos.</translation>
    </message>
    <message>
      <source>With samples or a library: gaps up to twice this wide are closed.</source>
      <translation>Con muestras o una biblioteca: se cierran los huecos de hasta el doble de este ancho.</translation>
    </message>
    <message>
      <source>With samples or a library: how far from a region's mean a colour may lie.</source>
      <translation>Con muestras o una biblioteca: cuánto puede alejarse un color de la media de una región.</translation>
    </message>
    <message>
      <source>With samples or a library: smaller patches are dropped once the narrow gaps are closed.</source>
      <translation>Con muestras o una biblioteca: las manchas menores se descartan una vez cerrados los huecos estrechos.</translation>
    </message>
    <message>
      <source>With samples or a library: smaller specks are dropped before gaps are closed.</source>
      <translation>Con muestras o una biblioteca: las motas menores se descartan antes de cerrar los huecos.</translation>
    </message>
    <message>
      <source>With taxes and without fixed charges, such as 0.25. Savings and payback need it, or prices by the hour.</source>
      <translation>Con impuestos y sin términos fijos, por ejemplo 0,25. El ahorro y la amortización necesitan este precio o precios por horas.</translation>
    </message>
    <message>
      <source>With the field building_id.</source>
      <translation>Con el campo building_id.</translation>
    </message>
    <message>
      <source>With the fields building_id, watts and kwh_year.</source>
      <translation>Con los campos building_id, watts y kwh_year.</translation>
    </message>
    <message>
      <source>With {density} points per m² the cloud misses most chimneys and vents, so some panels will not fit. Add an orthophoto to find them.</source>
      <translation>Con {density} puntos por m², la nube no capta la mayoría de las chimeneas y los respiraderos, así que algunos paneles no cabrán. Añada una ortofoto para detectarlos.</translation>
    </message>
    <message>
      <source>Within footprints, a large dark patch that may be the roof in shade is not an obstacle.</source>
      <translation>Dentro de las huellas, una mancha oscura grande que pueda ser cubierta en sombra no se considera un obstáculo.</translation>
    </message>
    <message>
      <source>Within the margins</source>
      <translation>Dentro de los márgenes</translation>
    </message>
    <message>
      <source>Without a plot: the middle of a grid of rows and columns.</source>
      <translation>Si no hay parcela: el centro de una cuadrícula de filas y columnas.</translation>
    </message>
    <message>
      <source>Without it, shade is not taken into account. Roof where it has no value is left out.</source>
      <translation>Sin ella no se tienen en cuenta las sombras. Se excluye la cubierta donde no tiene valor.</translation>
    </message>
    <message>
      <source>Without it, the lowest part of the surface model under the plan, or else zero.</source>
      <translation>Si no se indica, es la parte más baja del modelo de superficie bajo la planta o, en su defecto, cero.</translation>
    </message>
    <message>
      <source>Without slivers and specks</source>
      <translation>Sin franjas ni restos diminutos</translation>
    </message>
    <message>
      <source>Without the battery, and after any subsidy. Left empty, it is assumed in euros: 1,600 at 3 kWp, 1,200 at 10, 900 at 100 and 750 at 1,000.</source>
      <translation>Sin la batería y descontada cualquier subvención. Si se deja vacío, se supone en euros: 1600 con 3 kWp, 1200 con 10, 900 con 100 y 750 con 1000.</translation>
    </message>
    <message>
      <source>Worker processes</source>
      <translation>Procesos de cálculo</translation>
    </message>
    <message>
      <source>Worker processes could not start ({reason}). The run uses threads, which are slower.</source>
      <translation>No se pudieron iniciar los procesos de cálculo ({reason}). Se usan hilos, que son más lentos.</translation>
    </message>
    <message>
      <source>Worst loss (%)</source>
      <translation>Mayor pérdida (%)</translation>
    </message>
    <message>
      <source>Writes a web site on which residents find their roof, see its panels, energy and savings, and print them on one page. It opens from the disk with no network, and works as it is on any web host.
Take the buildings and the panels from one run of 'Rooftop PV potential'.
Of the buildings' own fields, only the address and those that you pick are published.</source>
      <translation>Escribe un sitio web en el que cada vecino encuentra su cubierta, ve sus paneles, su energía y su ahorro, y los imprime en una página. Se abre desde el disco sin red, y funciona tal cual en cualquier servidor web.
Tome los edificios y los paneles de una misma ejecución del potencial fotovoltaico.
De los campos propios de los edificios solo se publican la dirección y los que usted elija.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <source>Year of renewal</source>
      <translation>Año de la renovación</translation>
    </message>
    <message>
      <source>Yearly energy of each building. The best carry their numbers.</source>
      <translation>Energía anual de cada edificio. Los mejores llevan su número.</translation>
    </message>
    <message>
      <source>Yearly irradiation on the horizontal (kWh/m²)</source>
      <translation>Irradiación horizontal anual (kWh/m²)</translation>
    </message>
    <message>
      <source>Yearly kWh/m² on every surface, with shade.</source>
      <translation>kWh/m² anuales en cada superficie, con las sombras.</translation>
    </message>
    <message>
      <source>Yearly kWh/m², which visitors can turn on over the roofs.</source>
      <translation>kWh/m² anuales, que los visitantes pueden mostrar sobre las cubiertas.</translation>
    </message>
    <message>
      <source>Yearly loss of output</source>
      <translation>Pérdida anual de producción</translation>
    </message>
    <message>
      <source>Yearly loss of output (%)</source>
      <translation>Pérdida anual de producción (%)</translation>
    </message>
    <message>
      <source>Yearly net metering</source>
      <translation>Balance neto anual</translation>
    </message>
    <message>
      <source>Yearly rise of prices (%)</source>
      <translation>Subida anual de los precios (%)</translation>
    </message>
    <message>
      <source>Yearly rise of prices, above inflation</source>
      <translation>Subida anual de los precios, sobre la inflación</translation>
    </message>
    <message>
      <source>Yearly sun, or that of the chosen months</source>
      <translation>Sol anual, o el de los meses elegidos</translation>
    </message>
    <message>
      <source>Yearly upkeep (% of the cost)</source>
      <translation>Mantenimiento anual (% del coste)</translation>
    </message>
    <message>
      <source>Yearly upkeep, of the cost</source>
      <translation>Mantenimiento anual, sobre el coste</translation>
    </message>
    <message>
      <source>Yield</source>
      <translation>Producción específica</translation>
    </message>
    <message>
      <source>Yield of an edited layout</source>
      <translation>Producción de una distribución editada</translation>
    </message>
    <message>
      <source>Young's modulus (GPa)</source>
      <translation>Módulo de Young (GPa)</translation>
    </message>
    <message>
      <source>Young's modulus in GPa</source>
      <translation>El módulo de Young en GPa</translation>
    </message>
    <message>
      <source>ZIP files (*.zip)</source>
      <translation>Archivos ZIP (*.zip)</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <source>a CSV or XLSX table</source>
      <translation>una tabla CSV o XLSX</translation>
    </message>
    <message>
      <source>a CSV or XLSX table, or a list of Module</source>
      <translation>una tabla CSV o XLSX, o una lista de Module</translation>
    </message>
    <message>
      <source>a Dask client</source>
      <translation>un cliente de Dask</translation>
    </message>
    <message>
      <source>a LAS or LAZ file, a folder of them, or a list</source>
      <translation>un archivo LAS o LAZ, una carpeta que los contenga o una lista</translation>
    </message>
    <message>
      <source>a file of azimuths and elevations</source>
      <translation>un archivo de acimuts y elevaciones</translation>
    </message>
    <message>
      <source>a file that ends in {endings}</source>
      <translation>un archivo que termine en {endings}</translation>
    </message>
    <message>
      <source>a function that takes the finished share</source>
      <translation>una función que reciba la fracción terminada</translation>
    </message>
    <message>
      <source>a library of roof colours</source>
      <translation>una biblioteca de colores de cubierta</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>una lista</translation>
    </message>
    <message>
      <source>a list of Module, as read_modules gives it</source>
      <translation>una lista de Module, como la que da read_modules</translation>
    </message>
    <message>
      <source>a list of fields' names</source>
      <translation>una lista de nombres de campos</translation>
    </message>
    <message>
      <source>a list of numbers</source>
      <translation>una lista de números</translation>
    </message>
    <message>
      <source>a longitude and a latitude in degrees</source>
      <translation>una longitud y una latitud en grados</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <source>a raster file, or an array with its (west, south, east, north)</source>
      <translation>un archivo ráster, o una matriz con su (oeste, sur, este, norte)</translation>
    </message>
    <message>
      <source>a text</source>
      <translation>un texto</translation>
    </message>
    <message>
      <source>a vector file, a GeoDataFrame, or shapely geometries</source>
      <translation>un archivo vectorial, un GeoDataFrame o geometrías de shapely</translation>
    </message>
    <message>
      <source>a weather file, such as an EPW, or a DataFrame with times and ghi</source>
      <translation>un archivo meteorológico, como un EPW, o un DataFrame con horas y ghi</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>un número entero</translation>
    </message>
    <message>
      <source>across the plan</source>
      <translation>a lo ancho de la planta</translation>
    </message>
    <message>
      <source>along the plan</source>
      <translation>a lo largo de la planta</translation>
    </message>
    <message>
      <source>beam outside the atmosphere (for comparing plans, not a real irradiation)</source>
      <translation>radiación directa extraterrestre (para comparar propuestas; no es una irradiación real)</translation>
    </message>
    <message>
      <source>clear sky (an upper bound: real weather gives less)</source>
      <translation>cielo despejado (una cota superior: con el clima real se obtiene menos)</translation>
    </message>
    <message>
      <source>daily means in MJ/m²</source>
      <translation>medias diarias en MJ/m²</translation>
    </message>
    <message>
      <source>daily means in Wh/m²</source>
      <translation>medias diarias en Wh/m²</translation>
    </message>
    <message>
      <source>drainage at a slope of {value:g}°</source>
      <translation>desagüe con una pendiente de {value:g}°</translation>
    </message>
    <message>
      <source>en</source>
      <extracomment>The code of this catalogue's language. It sets the decimal mark.</extracomment>
      <translation>es</translation>
    </message>
    <message>
      <source>feature {number}</source>
      <translation>objeto {number}</translation>
    </message>
    <message>
      <source>install, packages, dependencies, pip, laspy, pvlib, shapely</source>
      <translation>instalar, paquetes, dependencias, install, pip, laspy, pvlib, shapely</translation>
    </message>
    <message>
      <source>its header</source>
      <translation>su encabezado</translation>
    </message>
    <message>
      <source>kWh/m² on the sloping surface of each cell.</source>
      <translation>kWh/m² sobre la superficie inclinada de cada celda.</translation>
    </message>
    <message>
      <source>latitude {latitude:.4f}, longitude {longitude:.4f}</source>
      <translation>latitud {latitude:.4f}, longitud {longitude:.4f}</translation>
    </message>
    <message>
      <source>lidar,las,laz,dsm,height,raster,point cloud</source>
      <translation>lidar,las,laz,mds,dsm,altura,ráster,nube de puntos,point cloud</translation>
    </message>
    <message>
      <source>lidar,roof,plane,slope,aspect,segmentation,building</source>
      <translation>lidar,cubierta,tejado,techo,plano,faldón,pendiente,orientación,segmentación,edificio,roof,plane</translation>
    </message>
    <message>
      <source>maximum slope {value:g}°</source>
      <translation>pendiente máxima de {value:g}°</translation>
    </message>
    <message>
      <source>mean of the prices by hour</source>
      <translation>media de los precios horarios</translation>
    </message>
    <message>
      <source>minimum headroom {value:g} m</source>
      <translation>altura libre mínima de {value:g} m</translation>
    </message>
    <message>
      <source>minimum volume {value:g} m³</source>
      <translation>volumen mínimo de {value:g} m³</translation>
    </message>
    <message>
      <source>monthly means</source>
      <translation>medias mensuales</translation>
    </message>
    <message>
      <source>monthly totals in MJ/m²</source>
      <translation>totales mensuales en MJ/m²</translation>
    </message>
    <message>
      <source>monthly totals in Wh/m²</source>
      <translation>totales mensuales en Wh/m²</translation>
    </message>
    <message>
      <source>monthly totals in kWh/m²</source>
      <translation>totales mensuales en kWh/m²</translation>
    </message>
    <message>
      <source>more than 0</source>
      <translation>mayor que 0</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>sin definir</translation>
    </message>
    <message>
      <source>one of {codes}</source>
      <translation>uno de estos: {codes}</translation>
    </message>
    <message>
      <source>orthophoto, colour, color, mask, obstacles, skylights, chimneys</source>
      <translation>ortofoto, color, máscara, obstáculos, lucernarios, claraboyas, chimeneas, orthophoto, mask</translation>
    </message>
    <message>
      <source>orthophoto, colour, color, samples, library, roof type</source>
      <translation>ortofoto, color, muestras, biblioteca, tipo de cubierta, tejado, orthophoto, samples</translation>
    </message>
    <message>
      <source>pythonw.exe is missing in {folder}</source>
      <translation>falta pythonw.exe en {folder}</translation>
    </message>
    <message>
      <source>r.sun's clear sky (an upper bound: real weather gives less)</source>
      <translation>cielo despejado de r.sun (una cota superior: con el clima real se obtiene menos)</translation>
    </message>
    <message>
      <source>radiation, insolation, sun, shadow, r.sun, sky view factor, hours of sun, DSM</source>
      <translation>radiación, insolación, sol, sombra, r.sun, factor de visión del cielo, horas de sol, MDS, DSM, radiation, sky view factor</translation>
    </message>
    <message>
      <source>rows × columns of numbers</source>
      <translation>filas × columnas de números</translation>
    </message>
    <message>
      <source>sample, example, demo, tutorial, test data</source>
      <translation>ejemplo, demostración, demo, tutorial, datos de prueba, sample</translation>
    </message>
    <message>
      <source>shell, roof, NURBS, form finding, canopy, vault, dome, optimise, optimize, particle swarm</source>
      <translation>lámina, cubierta laminar, cascarón, NURBS, búsqueda de forma, marquesina, bóveda, cúpula, optimizar, enjambre de partículas, shell, form finding</translation>
    </message>
    <message>
      <source>solar map,cadastre,web,site,publish,html,residents,print,sheet</source>
      <translation>mapa solar,catastro,web,sitio,publicar,html,vecinos,imprimir,ficha</translation>
    </message>
    <message>
      <source>solar, PV, self-consumption, battery, savings, payback, bill, meter, collective</source>
      <translation>solar, FV, autoconsumo, batería, ahorro, amortización, factura, contador, colectivo</translation>
    </message>
    <message>
      <source>solar, facade, wall, irradiation, shadow, storey, cadastre, hours of sun, EN 17037</source>
      <translation>solar, fachada, muro, irradiación, sombra, planta, catastro, horas de sol, soleamiento, EN 17037</translation>
    </message>
    <message>
      <source>solar, photovoltaic, PV, panel, edit, yield, shade, hourly, inverter</source>
      <translation>solar, fotovoltaica, FV, panel, editar, producción, sombra, horaria, inversor</translation>
    </message>
    <message>
      <source>solar, photovoltaic, PV, panel, module, layout, yield, shade</source>
      <translation>solar, fotovoltaica, FV, panel, placa, módulo, disposición, producción, sombra, PV, layout, yield</translation>
    </message>
    <message>
      <source>solar, roof, rectangle, grid, medianera</source>
      <translation>solar, cubierta, tejado, techo, rectángulo, cuadrícula, medianera, roof, rectangle</translation>
    </message>
    <message>
      <source>solar, roof, suitable, usable, filter, setback, threshold</source>
      <translation>solar, cubierta, tejado, apta, útil, aprovechable, filtro, retranqueo, umbral, roof, suitable</translation>
    </message>
    <message>
      <source>solar, site plan, urban design, facade, layout, genetic algorithm, optimise</source>
      <translation>solar, ordenación, implantación, diseño urbano, urbanismo, fachada, soleamiento, asoleamiento, algoritmo genético, optimizar, site plan, facade, layout</translation>
    </message>
    <message>
      <source>solar,photovoltaic,pv,roof,lidar,dsm,cityjson,citygml,panel,irradiation,yield,kwh,city</source>
      <translation>solar,fotovoltaica,fv,cubierta,tejado,lidar,mds,cityjson,citygml,panel,irradiación,producción,kwh,ciudad</translation>
    </message>
    <message>
      <source>the allowed angles</source>
      <translation>los ángulos permitidos</translation>
    </message>
    <message>
      <source>the area</source>
      <translation>la zona</translation>
    </message>
    <message>
      <source>the ban on buildings that overlap</source>
      <translation>la prohibición de que los edificios se solapen</translation>
    </message>
    <message>
      <source>the file is cut short</source>
      <translation>el archivo está incompleto</translation>
    </message>
    <message>
      <source>the footprints</source>
      <translation>las huellas</translation>
    </message>
    <message>
      <source>the ground that existing buildings take up</source>
      <translation>el suelo que ocupan los edificios existentes</translation>
    </message>
    <message>
      <source>the irradiation raster</source>
      <translation>el ráster de irradiación</translation>
    </message>
    <message>
      <source>the limit of {max_neighbour_loss:g} % on a neighbour's loss</source>
      <translation>el límite del {max_neighbour_loss:g} % a la pérdida de un vecino</translation>
    </message>
    <message>
      <source>the minimum distance of {min_distance:g} m</source>
      <translation>la distancia mínima de {min_distance:g} m</translation>
    </message>
    <message>
      <source>the no-build areas</source>
      <translation>las zonas no edificables</translation>
    </message>
    <message>
      <source>the orthophoto</source>
      <translation>la ortofoto</translation>
    </message>
    <message>
      <source>the path of a file to write</source>
      <translation>la ruta del archivo que se escribe</translation>
    </message>
    <message>
      <source>the path of a folder</source>
      <translation>la ruta de una carpeta</translation>
    </message>
    <message>
      <source>the plot's boundary</source>
      <translation>el límite de la parcela</translation>
    </message>
    <message>
      <source>the setback of {setback:g} m</source>
      <translation>el retranqueo de {setback:g} m</translation>
    </message>
    <message>
      <source>the site</source>
      <translation>el emplazamiento</translation>
    </message>
    <message>
      <source>the surface model</source>
      <translation>el modelo de superficie</translation>
    </message>
    <message>
      <source>the whole year</source>
      <translation>todo el año</translation>
    </message>
    <message>
      <source>the {min_sun_hours:g} hours of sun for each new building</source>
      <translation>las {min_sun_hours:g} horas de sol de cada edificio nuevo</translation>
    </message>
    <message>
      <source>the {min_sun_hours:g} hours of sun that the neighbours keep</source>
      <translation>las {min_sun_hours:g} horas de sol que conservan los vecinos</translation>
    </message>
    <message>
      <source>weather file {file}</source>
      <translation>archivo meteorológico {file}</translation>
    </message>
    <message>
      <source>years</source>
      <translation>años</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>{area:.0f} m² of roof are left out because the irradiation raster has no value there.</source>
      <translation>Se excluyen {area:.0f} m² de cubierta porque el ráster de irradiación no tiene valor allí.</translation>
    </message>
    <message>
      <source>{cost}: typical in euros, and lower for larger systems</source>
      <translation>{cost}: típico en euros, y menor en instalaciones mayores</translation>
    </message>
    <message>
      <source>{count:,} roof planes, {area:,.0f} m² in all.</source>
      <translation>{count:,} planos de cubierta, {area:,.0f} m² en total.</translation>
    </message>
    <message>
      <source>{count} buildings do not fit: the plot has {room} cells where one may stand. Use fewer or smaller buildings, smaller cells or a smaller setback.</source>
      <translation>No caben {count} edificios: la parcela tiene {room} celdas que admiten uno. Use menos edificios o más pequeños, celdas más pequeñas o un retranqueo menor.</translation>
    </message>
    <message>
      <source>{count} buildings of {width:g} × {depth:g} m do not fit: the plot has {room} cells where one may stand. Use fewer or smaller buildings, smaller cells or a smaller setback.</source>
      <translation>No caben {count} edificios de {width:g} × {depth:g} m: la parcela tiene {room} celdas que admiten uno. Use menos edificios o más pequeños, celdas más pequeñas o un retranqueo menor.</translation>
    </message>
    <message>
      <source>{count} more are in `warnings`.</source>
      <translation>Hay {count} más en `warnings`.</translation>
    </message>
    <message>
      <source>{count} more. Type more to narrow the list.</source>
      <translation>{count} más. Siga escribiendo para acortar la lista.</translation>
    </message>
    <message>
      <source>{count} of {total} roof samples are not on the orthophoto, and were left out.</source>
      <translation>Muestras de cubierta excluidas por estar fuera de la ortofoto: {count} de {total}.</translation>
    </message>
    <message>
      <source>{count} panels are on none of the buildings of {name}, and are left out.</source>
      <translation>{count} paneles no están en ningún edificio de {name}, y se omiten.</translation>
    </message>
    <message>
      <source>{count} panels of {name} have no watts or no kwh_year. Compute their yield first.</source>
      <translation>{count} paneles de {name} no tienen watts o kwh_year. Calcule antes su producción.</translation>
    </message>
    <message>
      <source>{file} cannot be read ({reason}). Check the path and its permissions.</source>
      <translation>No se puede leer {file} ({reason}). Compruebe la ruta y sus permisos.</translation>
    </message>
    <message>
      <source>{file} cannot be read as a table. Save it as CSV or XLSX.</source>
      <translation>{file} no se puede leer como tabla. Guárdelo como CSV o XLSX.</translation>
    </message>
    <message>
      <source>{file} claims {count:,} points, and the limit is {limit:,}. It is probably damaged.</source>
      <translation>{file} declara {count:,} puntos, y el límite es {limit:,}. Probablemente está dañado.</translation>
    </message>
    <message>
      <source>{file} could not be written ({reason}). Check the free disk space and the permissions.</source>
      <translation>No se ha podido escribir {file} ({reason}). Compruebe el espacio libre en disco y los permisos.</translation>
    </message>
    <message>
      <source>{file} covers only {hours} of a year's 8760 hours. Use a file with a whole year.</source>
      <translation>{file} solo abarca {hours} de las 8760 horas del año. Use un archivo con un año completo.</translation>
    </message>
    <message>
      <source>{file} does not exist. Check the path.</source>
      <translation>{file} no existe. Compruebe la ruta.</translation>
    </message>
    <message>
      <source>{file} has no CRS. Give its CRS, for example EPSG:25830, or add footprints that lie over it.</source>
      <translation>{file} no tiene SRC. Indique su SRC, por ejemplo EPSG:25830, o añada huellas de la misma zona.</translation>
    </message>
    <message>
      <source>{file} has no CRS. Give its CRS, for example EPSG:25830.</source>
      <translation>{file} no tiene SRC. Indique su SRC, por ejemplo EPSG:25830.</translation>
    </message>
    <message>
      <source>{file} has no air temperatures, so {degrees:g} °C is assumed.</source>
      <translation>{file} no tiene temperaturas del aire, así que se suponen {degrees:g} °C.</translation>
    </message>
    <message>
      <source>{file} has no building points (class {wanted}); its classes are {found}. Add footprints, or name the class that holds the roofs.</source>
      <translation>{file} no tiene puntos de edificios (clase {wanted}); sus clases son {found}. Añada huellas o indique la clase que contiene las cubiertas.</translation>
    </message>
    <message>
      <source>{file} has no building points, and no roof stands out from the ground; its classes are {found}. Add footprints, or name the class that holds the roofs.</source>
      <translation>{file} no tiene puntos de edificio, y ninguna cubierta sobresale del suelo; sus clases son {found}. Añada huellas o indique la clase que contiene las cubiertas.</translation>
    </message>
    <message>
      <source>{file} has no column for: {missing}. It needs a header row with the columns {all}.</source>
      <translation>{file} no tiene columna para: {missing}. Necesita una fila de encabezado con las columnas {all}.</translation>
    </message>
    <message>
      <source>{file} has no data in or near the area. Choose another area, or add the tiles for it.</source>
      <translation>{file} no tiene datos en la zona ni cerca de ella. Elija otra zona o añada las teselas que la cubren.</translation>
    </message>
    <message>
      <source>{file} has no light at all on {days} days, so the results are too low. If the sensor was off, leave those cells empty.</source>
      <translation>{file} no tiene nada de luz en {days} días, así que los resultados son demasiado bajos. Si el sensor estaba apagado, deje vacías esas celdas.</translation>
    </message>
    <message>
      <source>{file} has no points and is left out.</source>
      <translation>{file} no tiene puntos y se excluye.</translation>
    </message>
    <message>
      <source>{file} has no rows below its header. Add at least one.</source>
      <translation>{file} no tiene filas bajo el encabezado. Añada al menos una.</translation>
    </message>
    <message>
      <source>{file} has no usable points. Choose another cloud.</source>
      <translation>{file} no tiene puntos utilizables. Elija otra nube.</translation>
    </message>
    <message>
      <source>{file} holds more than a year. Each month is taken from the year nearest to its mean.</source>
      <translation>{file} contiene más de un año. Cada mes se toma del año más cercano a su media.</translation>
    </message>
    <message>
      <source>{file} holds more than one year. Use a typical year, or a single one.</source>
      <translation>{file} contiene más de un año. Use un año típico o un solo año.</translation>
    </message>
    <message>
      <source>{file} holds no building in 3D. Choose a city model with buildings, best at LoD2.</source>
      <translation>{file} no contiene ningún edificio en 3D. Elija un modelo de la ciudad con edificios, mejor en LoD2.</translation>
    </message>
    <message>
      <source>{file} holds no colours. Build it again from samples.</source>
      <translation>{file} no contiene colores. Vuelva a crearlo a partir de muestras.</translation>
    </message>
    <message>
      <source>{file} holds only the shapes, since its format has no fields.</source>
      <translation>{file} solo contiene las formas, porque su formato no tiene campos.</translation>
    </message>
    <message>
      <source>{file} holds other layers ({layers}), which a raster would replace. Write the raster to a file of its own, such as a GeoTIFF.</source>
      <translation>{file} contiene otras capas ({layers}), que un ráster reemplazaría. Guarde el ráster en un archivo propio, como un GeoTIFF.</translation>
    </message>
    <message>
      <source>{file} holds the irradiance on one tilted plane, which says nothing of other planes. Download a typical meteorological year (TMY) from PVGIS instead.</source>
      <translation>{file} contiene la irradiancia sobre un solo plano inclinado, que no dice nada de otros planos. Descargue en su lugar un año meteorológico típico (TMY) de PVGIS.</translation>
    </message>
    <message>
      <source>{file} is a compressed archive. Unzip it, and choose the LAS or LAZ files that it holds.</source>
      <translation>{file} es un archivo comprimido. Descomprímalo y elija los archivos LAS o LAZ que contiene.</translation>
    </message>
    <message>
      <source>{file} is a surface model, so roofs were told from ground and trees by their shape. Check them on the map.</source>
      <translation>{file} es un modelo de superficie, así que las cubiertas se distinguieron del suelo y de los árboles por su forma. Revíselas en el mapa.</translation>
    </message>
    <message>
      <source>{file} is a table of version {version}. Update Heliotect to read it.</source>
      <translation>{file} es una tabla de la versión {version}. Actualice Heliotect para leerla.</translation>
    </message>
    <message>
      <source>{file} is beyond the limit of {lines} lines or {size} MB. Keep only the rows you need.</source>
      <translation>{file} supera el límite de {lines} líneas o {size} MB. Deje solo las filas que necesite.</translation>
    </message>
    <message>
      <source>{file} is cut off or damaged. Download or export it again.</source>
      <translation>{file} está incompleto o dañado. Vuelva a descargarlo o exportarlo.</translation>
    </message>
    <message>
      <source>{file} is damaged or has been edited ({reason}). Download it again, and use it unchanged.</source>
      <translation>{file} está dañado o se ha editado ({reason}). Vuelva a descargarlo y úselo sin modificar.</translation>
    </message>
    <message>
      <source>{file} is damaged or lists no files. Build it again, or choose the folder of tiles.</source>
      <translation>{file} está dañado o no enumera ningún archivo. Vuelva a crearlo o elija la carpeta de teselas.</translation>
    </message>
    <message>
      <source>{file} is empty. It needs a header row with the columns {all}, and rows below it.</source>
      <translation>{file} está vacío. Necesita una fila de encabezado con las columnas {all} y filas debajo.</translation>
    </message>
    <message>
      <source>{file} is given both for '{first}' and for '{second}'. Choose another output file.</source>
      <translation>{file} se ha indicado tanto para «{first}» como para «{second}». Elija otro archivo de salida.</translation>
    </message>
    <message>
      <source>{file} is larger than the limit of {limit} MB. Check that it is the right file.</source>
      <translation>{file} supera el límite de {limit} MB. Compruebe que es el archivo correcto.</translation>
    </message>
    <message>
      <source>{file} is not a LAS or LAZ file. Choose a point cloud, or download it again.</source>
      <translation>{file} no es un archivo LAS ni LAZ. Elija una nube de puntos o vuelva a descargarlo.</translation>
    </message>
    <message>
      <source>{file} is not a library of roof colours, or is damaged. Build it again from samples.</source>
      <translation>{file} no es una biblioteca de colores de cubierta o está dañado. Vuelva a crearlo a partir de muestras.</translation>
    </message>
    <message>
      <source>{file} is not a meter file that Heliotect reads. It needs a header row, a column with the date and time, and one with kWh, Wh, kW or W in its header.</source>
      <translation>{file} no es un archivo de contador que Heliotect sepa leer. Necesita una fila de encabezado, una columna con la fecha y la hora, y otra con kWh, Wh, kW o W en su encabezado.</translation>
    </message>
    <message>
      <source>{file} is not a table of prices that Heliotect reads. It needs a header row, a column 'price', and a column with either the date and time or the 24 hours of a day.</source>
      <translation>{file} no es una tabla de precios que Heliotect sepa leer. Necesita una fila de encabezado, una columna «precio» y una columna con la fecha y la hora o con las 24 horas del día.</translation>
    </message>
    <message>
      <source>{file} is not a weather file that Heliotect reads. Use an EPW, a TMY3, a file from PVGIS, NSRDB, CTE or DWD, or a table with the columns 'time' and 'ghi'.</source>
      <translation>{file} no es un archivo meteorológico que Heliotect sepa leer. Use un EPW, un TMY3, un archivo de PVGIS, NSRDB, CTE o DWD, o una tabla con las columnas «time» y «ghi».</translation>
    </message>
    <message>
      <source>{file} is not a whole horizon. Use PVGIS's horizon file, or two columns in degrees: the azimuth from north, all the way round, and the elevation.</source>
      <translation>{file} no es un horizonte completo. Use el archivo de horizonte de PVGIS o dos columnas en grados: el acimut desde el norte, en toda la vuelta, y la elevación.</translation>
    </message>
    <message>
      <source>{file} is not valid JSON at line {line}. Mend it, or build it again from samples.</source>
      <translation>{file} no es un JSON válido en la línea {line}. Corríjalo o vuelva a crearlo a partir de muestras.</translation>
    </message>
    <message>
      <source>{file} is open in QGIS or another program, or is protected, and cannot be replaced. Remove its layer from the project, or choose another output file.</source>
      <translation>{file} está abierto en QGIS o en otro programa, o está protegido, y no se puede reemplazar. Quite su capa del proyecto o elija otro archivo de salida.</translation>
    </message>
    <message>
      <source>{file} lacks the sunlight of {hours} daylight hours, which were filled in from the days around.</source>
      <translation>En {file} falta la radiación de {hours} horas diurnas, que se han completado a partir de los días próximos.</translation>
    </message>
    <message>
      <source>{file} lacks the sunlight of {hours} daylight hours. Use a file with a whole year.</source>
      <translation>En {file} falta la radiación de {hours} horas diurnas. Use un archivo con un año completo.</translation>
    </message>
    <message>
      <source>{file} lacks {count} hours, which were filled in from like days.</source>
      <translation>A {file} le faltan {count} horas, que se han completado con días semejantes.</translation>
    </message>
    <message>
      <source>{file} lists tiles on a server ({link}). Download them, and choose their folder.</source>
      <translation>{file} enumera teselas que están en un servidor ({link}). Descárguelas y elija su carpeta.</translation>
    </message>
    <message>
      <source>{file} lists {link}, which does not exist. Put the tile back, or build the file again.</source>
      <translation>{file} enumera {link}, que no existe. Devuelva la tesela a su sitio o vuelva a crear el archivo.</translation>
    </message>
    <message>
      <source>{file} needs one price for each of the 24 hours of a day, numbered 0 to 23 or 1 to 24.</source>
      <translation>{file} necesita un precio para cada una de las 24 horas del día, numeradas de 0 a 23 o de 1 a 24.</translation>
    </message>
    <message>
      <source>{file} repeats {count} rows. Each time is counted once.</source>
      <translation>{file} repite {count} filas. Cada hora se cuenta una sola vez.</translation>
    </message>
    <message>
      <source>{file} states a CRS that is not known ({crs}). Give its CRS, for example EPSG:25830.</source>
      <translation>{file} declara un SRC desconocido ({crs}). Indique su SRC, por ejemplo EPSG:25830.</translation>
    </message>
    <message>
      <source>{file} was saved by a newer Heliotect, in format {version}. Update the plugin.</source>
      <translation>{file} se guardó con un Heliotect más reciente, en el formato {version}. Actualice el complemento.</translation>
    </message>
    <message>
      <source>{file}, line {line}: a quotation mark is never closed. Close it or remove it.</source>
      <translation>{file}, línea {line}: hay unas comillas sin cerrar. Ciérrelas o quítelas.</translation>
    </message>
    <message>
      <source>{file}, line {line}: {problem}</source>
      <translation>{file}, línea {line}: {problem}</translation>
    </message>
    <message>
      <source>{first} and {second} do not overlap: the first covers {first_extent}, the second {second_extent}. Check that they show the same place and that each has the right CRS.</source>
      <translation>{first} y {second} no se superponen: sus extensiones son {first_extent} y {second_extent}, respectivamente. Compruebe que representan el mismo lugar y que sus SRC son correctos.</translation>
    </message>
    <message>
      <source>{first} and {second} state different CRSs. Reproject one of them, or give the CRS if they really share it.</source>
      <translation>{first} y {second} declaran SRC distintos. Reproyecte uno de ellos o, si en realidad tienen el mismo SRC, indíquelo.</translation>
    </message>
    <message>
      <source>{kwh} kWh a year, on the profile: {profile}</source>
      <translation>{kwh} kWh al año, con el perfil: {profile}</translation>
    </message>
    <message>
      <source>{kwh} kWh and {kw} kW for each system, at {cost}; {share} is returned</source>
      <translation>{kwh} kWh y {kw} kW en cada instalación, a {cost}; devuelve el {share}</translation>
    </message>
    <message>
      <source>{label} is missing. Choose a layer.</source>
      <translation>Falta «{label}». Elija una capa.</translation>
    </message>
    <message>
      <source>{label}: {score} with the chosen member of the front, against {flat} with a flat roof.</source>
      <translation>{label}: {score} con el miembro elegido del frente, frente a {flat} con una cubierta plana.</translation>
    </message>
    <message>
      <source>{label}: {value} cannot be opened. Check the path and the format.</source>
      <translation>{label}: no se puede abrir {value}. Compruebe la ruta y el formato.</translation>
    </message>
    <message>
      <source>{name} cannot be read to its end. Download or export it again.</source>
      <translation>{name} no se puede leer hasta el final. Vuelva a descargar o exportar el archivo.</translation>
    </message>
    <message>
      <source>{name} does not state the site's best plane, so its sunniest roofs stand in for it.</source>
      <translation>{name} no indica el mejor plano del emplazamiento, así que se usan en su lugar sus cubiertas más soleadas.</translation>
    </message>
    <message>
      <source>{name} has many steps of more than {height:.0f} m from one cell to the next. If its heights are centimetres, choose that as the unit of the heights; if a value stands for no data, declare it.</source>
      <translation>{name} tiene muchos saltos de más de {height:.0f} m entre celdas vecinas. Si sus alturas son centímetros, elija esa unidad de las alturas; si un valor significa «sin datos», declárelo.</translation>
    </message>
    <message>
      <source>{name} has no CRS. Set it in the layer's properties.</source>
      <translation>{name} no tiene SRC. Establézcalo en las propiedades de la capa.</translation>
    </message>
    <message>
      <source>{name} has no features, and is ignored.</source>
      <translation>{name} no tiene objetos y se ignora.</translation>
    </message>
    <message>
      <source>{name} has no features. Choose another layer.</source>
      <translation>{name} no tiene objetos. Elija otra capa.</translation>
    </message>
    <message>
      <source>{name} has no field '{field}'. Choose one of: {fields}.</source>
      <translation>{name} no tiene el campo «{field}». Elija uno de estos: {fields}.</translation>
    </message>
    <message>
      <source>{name} has no field {field}. Its fields are: {fields}.</source>
      <translation>{name} no tiene el campo {field}. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <source>{name} has no heights in the area to compute. Check its no-data value and its extent.</source>
      <translation>{name} no tiene alturas en la zona de cálculo. Compruebe su valor sin datos y su extensión.</translation>
    </message>
    <message>
      <source>{name} has no polygon with an area. Draw the plot.</source>
      <translation>{name} no tiene ningún polígono con superficie. Dibuje la parcela.</translation>
    </message>
    <message>
      <source>{name} has no polygons with heights, so it is no city model. Give it as footprints, beside a point cloud or a surface model.</source>
      <translation>{name} no tiene polígonos con alturas, así que no es un modelo de la ciudad. Indíquelo como huellas, junto a una nube de puntos o un modelo de superficie.</translation>
    </message>
    <message>
      <source>{name} has walls or floors, but no roofs. Choose the layer that holds the roofs.</source>
      <translation>{name} tiene muros o suelos, pero no cubiertas. Elija la capa que contiene las cubiertas.</translation>
    </message>
    <message>
      <source>{name} has {count} monthly values, but needs 12, from January to December. Separate them with semicolons, as in 2,8; 3,5; 4,8.</source>
      <translation>{name} tiene {count} valores mensuales, pero necesita 12, de enero a diciembre. Sepárelos con punto y coma, por ejemplo 2,8; 3,5; 4,8.</translation>
    </message>
    <message>
      <source>{name} holds no height that a place on Earth has. Check its no-data value and its unit.</source>
      <translation>{name} no contiene ninguna altura posible en la Tierra. Revise su valor de «sin datos» y su unidad.</translation>
    </message>
    <message>
      <source>{name} is a picture, not a model of heights. Choose a raster with heights in its first band.</source>
      <translation>{name} es una imagen, no un modelo de alturas. Elija un ráster con alturas en su primera banda.</translation>
    </message>
    <message>
      <source>{name} is no option of this job. Did you mean one of these: {options}?</source>
      <translation>{name} no es una opción de este cálculo. ¿Quiso decir una de estas: {options}?</translation>
    </message>
    <message>
      <source>{name} is not a colour photo. Choose an orthophoto with red, green and blue bands.</source>
      <translation>{name} no es una foto en color. Elija una ortofoto con bandas roja, verde y azul.</translation>
    </message>
    <message>
      <source>{name} is not a raster file. Export it as a GeoTIFF and use that.</source>
      <translation>{name} no es un archivo ráster. Exporte la capa como GeoTIFF y use ese archivo.</translation>
    </message>
    <message>
      <source>{name} is not georeferenced. Put its world file beside it, or export it as a GeoTIFF.</source>
      <translation>{name} no tiene georreferenciación. Ponga a su lado su archivo de georreferenciación (world file) o exporte la imagen como GeoTIFF.</translation>
    </message>
    <message>
      <source>{name} is not the total irradiation of a whole year. Compute the irradiation again for days 1 to 365, without the daily mean.</source>
      <translation>{name} no es la irradiación total de un año completo. Vuelva a calcular la irradiación para los días 1 a 365, sin la media diaria.</translation>
    </message>
    <message>
      <source>{name} is {value:g}, but must be at least {low:g}.</source>
      <translation>{name} es {value:g}, pero debe ser como mínimo {low:g}.</translation>
    </message>
    <message>
      <source>{name} is {value:g}, but must be between {low:g} and {high:g}.</source>
      <translation>{name} es {value:g}, pero debe estar entre {low:g} y {high:g}.</translation>
    </message>
    <message>
      <source>{name} lacks these fields: {fields}. Each panel needs its power in W, its tilt in degrees, and its azimuth in degrees from north.</source>
      <translation>A {name} le faltan estos campos: {fields}. Cada panel necesita su potencia en W, su inclinación en grados y su acimut en grados desde el norte.</translation>
    </message>
    <message>
      <source>{name} must be {accepted}, not {value}.</source>
      <translation>{name} debe ser {accepted}, no {value}.</translation>
    </message>
    <message>
      <source>{name} of month {month}</source>
      <translation>{name} del mes {month}</translation>
    </message>
    <message>
      <source>{name} states no CRS. Give it as crs, for example EPSG:25830.</source>
      <translation>{name} no indica su SRC. Indíquelo con crs; por ejemplo, EPSG:25830.</translation>
    </message>
    <message>
      <source>{name}, feature {number}: {problem}</source>
      <translation>{name}, objeto {number}: {problem}</translation>
    </message>
    <message>
      <source>{name}: These panels overlap: {pairs}. Move or delete one of each pair.</source>
      <translation>{name}: Estos paneles se solapan: {pairs}. Mueva o elimine uno de cada pareja.</translation>
    </message>
    <message>
      <source>{name}: the results would replace {file}. Choose another --out.</source>
      <translation>{name}: los resultados sustituirían {file}. Elija otro --out.</translation>
    </message>
    <message>
      <source>{name}: there is no file {file}. Give {accepted}.</source>
      <translation>{name}: no existe el archivo {file}. Indique {accepted}.</translation>
    </message>
    <message>
      <source>{name}: {file} has the layers {layers}. Choose one, as in '{example}'.</source>
      <translation>{name}: {file} tiene las capas {layers}. Elija una, como en '{example}'.</translation>
    </message>
    <message>
      <source>{one} and {other}</source>
      <translation>{one} y {other}</translation>
    </message>
    <message>
      <source>{pitched} m on pitched roofs and {flat} m on flat ones.</source>
      <translation>{pitched} m en cubiertas inclinadas y {flat} m en las planas.</translation>
    </message>
    <message>
      <source>{pitch} m from front to front.</source>
      <translation>{pitch} m de frente a frente.</translation>
    </message>
    <message>
      <source>{plan} (breaks the rules)</source>
      <translation>{plan} (incumple las reglas)</translation>
    </message>
    <message>
      <source>{plan}: {kwh} kWh in {period}, on the cells {cells}.</source>
      <translation>{plan}: {kwh} kWh en {period}, en las celdas {cells}.</translation>
    </message>
    <message>
      <source>{plan}: {kwh} kWh in {period}.</source>
      <translation>{plan}: {kwh} kWh en {period}.</translation>
    </message>
    <message>
      <source>{price} on average, by the hour from {file}</source>
      <translation>{price} de media, por horas según {file}</translation>
    </message>
    <message>
      <source>{problem}. See '{program} --help'.</source>
      <translation>{problem}. Consulte '{program} --help'.</translation>
    </message>
    <message>
      <source>{program} does not answer</source>
      <translation>{program} no responde</translation>
    </message>
    <message>
      <source>{program} ends at once</source>
      <translation>{program} se cierra al instante</translation>
    </message>
    <message>
      <source>{program} is not Python</source>
      <translation>{program} no es Python</translation>
    </message>
    <message>
      <source>{share} of the points of {file} have class {code}, which stands for noise or wires, and are left out. If it holds the buildings here, name it among the point classes of roofs.</source>
      <translation>El {share} de los puntos de {file} tiene la clase {code}, que significa ruido o cables, y se omite. Si aquí contiene los edificios, indíquela entre las clases de puntos de las cubiertas.</translation>
    </message>
    <message>
      <source>{sizes} different sizes on {cells} cells need {needed:.0f} MB, and the limit is {limit:.0f} MB. Use fewer sizes or larger cells.</source>
      <translation>{sizes} tamaños distintos en {cells} celdas requieren {needed:.0f} MB, y el límite es {limit:.0f} MB. Use menos tamaños o celdas más grandes.</translation>
    </message>
    <message>
      <source>{some} and {count} more</source>
      <translation>{some} y {count} más</translation>
    </message>
    <message>
      <source>{source} (buildings: {count})</source>
      <translation>{source} (edificios: {count})</translation>
    </message>
  </context>
</TS>
