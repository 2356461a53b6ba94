"""One household's year, written as each utility writes it."""

import numpy as np
import pandas as pd

CUPS = "ES0021000000000001AB0F"


def household(start="2025-01-01", end="2026-01-01", zone="Europe/Madrid", step="60min"):
    """kWh in each step, by its start. It depends on the date and the true time alone."""
    times = pd.date_range(start, end, freq=step, tz=zone)[:-1]
    return pd.Series(hourly_kwh(times) * pd.Timedelta(step).seconds / 3600, times)


def hourly_kwh(times):
    utc = times.tz_convert("UTC")
    return np.asarray(0.12 * (1 + utc.hour) + 0.012 * ((utc.day * 7 + utc.month) % 10))


def _places(kwh):
    return kwh.groupby(kwh.index.date).cumcount().to_numpy() + 1


def _comma(value):
    return f"{value:.3f}".replace(".", ",")


def _text(times, form):
    return times.tz_localize(None).strftime(form)


def distributor(kwh, cups=CUPS):
    rows = zip(_text(kwh.index, "%d/%m/%Y"), _places(kwh), kwh)
    return [
        "CUPS;Fecha;Hora;Consumo_kWh;Metodo_obtencion",
        *(f"{cups};{d};{h};{_comma(v)};R" for d, h, v in rows),
    ]


def edistribucion(kwh, exported=""):
    rows = zip(_text(kwh.index, "%d/%m/%Y"), _places(kwh), kwh)
    header = "CUPS;Fecha;Hora;AE_kWh;AS_KWh;AE_AUTOCONS_kWh;REAL/ESTIMADO"
    return [header, *(f"{CUPS};{d};{h};{_comma(v)};{exported};;R" for d, h, v in rows)]


def datadis(kwh, labels="start"):
    """On the days of the change, an hour is named after its start, its end or its place."""
    ends = (kwh.index + pd.Timedelta("1h")).hour
    hours = {"start": kwh.index.hour + 1, "end": np.where(ends == 0, 24, ends), "place": _places(kwh)}[labels]
    rows = zip(_text(kwh.index, "%Y/%m/%d"), hours, kwh)
    header = '"cups";"fecha";"hora";"consumo_kWh";"metodoObtencion";"energiaVertida_kWh"'
    return [header, *(f'"{CUPS}";"{d}";"{h:02d}:00";"{_comma(v)}";"Real";""' for d, h, v in rows)]


def enedis(kwh):
    step = kwh.index[1] - kwh.index[0]
    return [
        "Identifiant PRM;Type de donnees;Date de debut;Date de fin;Grandeur physique;Grandeur metier;"
        "Etape metier;Unite;Pas en minutes",
        "01234567890123;Courbe de charge;01/01/2025;01/01/2026;Energie active;Consommation;Comptage Brut;W;",
        "Horodate;Valeur",
        *(f"{t.isoformat()};{v * 3.6e6 / step.seconds:.0f}" for t, v in zip(kwh.index + step, kwh)),
    ]


def plain(kwh, header="time,kWh", form="%Y-%m-%d %H:%M", factor=1):
    times = _text(kwh.index, form) if form else [time.isoformat() for time in kwh.index]
    return [header, *(f"{time},{value * factor:.6g}" for time, value in zip(times, kwh))]
