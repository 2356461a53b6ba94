"""Facade irradiation, and the genetic search for a site plan."""
