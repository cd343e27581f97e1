"""Pages and documents: facsimiles, call reports, progress and certificates."""
