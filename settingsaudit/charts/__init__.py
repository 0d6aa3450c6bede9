"""The numbers in the report's plots: curves, margins and limits. It knows nothing of drawing."""
