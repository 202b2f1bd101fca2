-- Keeps what was imported apart from what the user added. The rows of the old tables are JSON, so they are converted
-- by electron/service/store/split-projects.ts, in this transaction. It drops the three `old_` tables when it is done.
CREATE TABLE old_projects AS SELECT id, step, original_id FROM projects;
ALTER TABLE projects DROP COLUMN original_id;
ALTER TABLE snapshots RENAME TO old_snapshots;
ALTER TABLE history RENAME TO old_history;

-- A project's schedule each time that it was imported. A row never changes.
-- The version in force is the last one whose `step` the project has reached.
CREATE TABLE versions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  -- The step of the history that imported it, or 0 if the project began with it.
  step INTEGER NOT NULL,
  original_id INTEGER REFERENCES originals,
  -- Milliseconds since 1970. Unknown for what was imported before this migration.
  imported_at INTEGER,
  -- The schedule's own, in seconds as the project has it, so that versions can be listed without being parsed.
  status_date INTEGER,
  -- The project that was read from the file, as JSON.
  imported TEXT NOT NULL
) STRICT;

CREATE INDEX versions_by_step ON versions (project_id, step);
CREATE INDEX versions_by_original ON versions (original_id);

-- The user's additions as JSON, at one step. The history leads from there to any other.
CREATE TABLE snapshots (
  project_id INTEGER PRIMARY KEY REFERENCES projects ON DELETE CASCADE,
  step INTEGER NOT NULL,
  additions TEXT NOT NULL
) STRICT;

-- `redo` is the JSON patch from the additions of the step before to those of this one, and `undo` the patch back.
CREATE TABLE history (
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  step INTEGER NOT NULL,
  redo TEXT NOT NULL,
  undo TEXT NOT NULL,
  PRIMARY KEY (project_id, step)
) STRICT;
