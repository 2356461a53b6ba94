"""The sky, and the irradiation that reaches a surface past its obstructions."""
