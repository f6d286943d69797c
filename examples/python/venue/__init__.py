"""A small trading venue with price monitoring (0032-PRIM). It knows nothing of JSON or pipes."""
