import type { Engine, Statement } from './sql';

/**
 * Selects, in order, the sequences of `Store.landmarks` among the entries that meet a condition.
 * It reads rows as text, which is safe because JSON escapes every quote within users' text. An
 * entry whose rows are missing or misfiled is selected too, so that its seal gives it away.
 */
export function landmarksAmong({ sql, parameters }: Statement, engine: Engine): Statement {
  const routine = `'{"action":"update","id":"' || id || '",'`;
  const held = 'SELECT count(*) FROM changes WHERE changes.sequence = entries.sequence';
  return {
    sql: `WITH selected AS (SELECT sequence FROM entries WHERE ${sql})
      SELECT min(sequence) AS sequence FROM changes
        WHERE sequence IN (SELECT sequence FROM selected) GROUP BY id
      UNION SELECT sequence FROM changes
        WHERE sequence IN (SELECT sequence FROM selected) AND (
          substr(body, 1, length(${routine})) <> ${routine}
          OR body LIKE '%"owner":null%' OR (${engine.mayHoldUserData}))
      UNION SELECT sequence FROM entries
        WHERE sequence IN (SELECT sequence FROM selected)
          AND body NOT LIKE '%"changeCount":' || (${held}) || ',%'
      ORDER BY sequence`,
    parameters,
  };
}
