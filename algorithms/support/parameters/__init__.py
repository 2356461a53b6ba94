"""Core's settings and inputs as Processing parameters."""
