"""Where the generated quarter stands, in Valencia, and the climate there."""

from typing import Any

from ..geo.site import Site

CRS = "EPSG:25830"
# Written out, since laspy would ask pyproj for it.
CRS_WKT = (
    'PROJCS["ETRS89 / UTM zone 30N",GEOGCS["ETRS89",DATUM["European_Terrestrial_Reference_System_1989",'
    'SPHEROID["GRS 1980",6378137,298.257222101]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],'
    'PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",-3],'
    'PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],'
    'UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH],AUTHORITY["EPSG","25830"]]'
)
CENTRE = (728_800.0, 4_372_300.0)
SITE = Site(latitude=39.469889, longitude=-0.340218, convergence=1.6915)

# January to December, derived from PVGIS (EU JRC) series for 2018 and 2019.
MONTHLY_GHI = (2.77, 3.53, 4.77, 5.41, 6.82, 7.48, 7.43, 6.46, 4.71, 3.70, 2.53, 2.20)  # kWh/m² a day
MONTHLY_TEMPERATURE = (11.0, 10.3, 14.0, 15.8, 19.4, 23.5, 27.2, 26.7, 23.4, 19.0, 14.4, 12.3)  # °C

# For the demos, by the names of the money settings. Made up, in the range of Spanish homes.
PRICES: dict[str, Any] = {"price": 0.2, "export_price": 0.06, "yearly_kwh": 12_000, "currency": "€"}
