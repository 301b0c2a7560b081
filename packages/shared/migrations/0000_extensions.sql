-- Nearest-first search. The extension is trusted, so it needs no superuser.
CREATE EXTENSION IF NOT EXISTS cube;
