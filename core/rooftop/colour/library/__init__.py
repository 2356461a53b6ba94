"""The library of roof colours that users keep."""
