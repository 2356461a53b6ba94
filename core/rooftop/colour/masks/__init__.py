"""Binary masks: packing, morphology, blobs and outlines."""
