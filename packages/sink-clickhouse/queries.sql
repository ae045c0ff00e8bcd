-- Queries for a table named logs. FINAL shows a row once even if it was sent twice.

-- Noisiest statements: which lines of code logged most in the last hour.
SELECT path, template, count() AS records, uniqExact(host) AS hosts, any(message) AS example
FROM logs FINAL
WHERE time > now() - 3600
GROUP BY path, template
ORDER BY records DESC
LIMIT 20;

-- New errors: statements that failed in the last hour, and not in the week before it.
SELECT path, template, count() AS records, min(time) AS first_seen
FROM logs FINAL
WHERE severity >= 'error' AND time > now() - 7 * 86400
GROUP BY path, template
HAVING first_seen > now() - 3600
ORDER BY records DESC;

-- Errors a minute, for each host.
SELECT toStartOfMinute(time) AS minute, host, count() AS errors
FROM logs FINAL
WHERE severity >= 'error' AND time > now() - 3600
GROUP BY minute, host
ORDER BY minute, host;

-- One request, across the fleet.
SELECT time_us, host, level, path, message
FROM logs FINAL
WHERE time > now() - 86400 AND visitParamExtractString(fields, 'requestId') = 'r-42'
ORDER BY time_us, sequence;

-- An argument as a measurement: percentiles of the number in one statement.
SELECT path, quantilesExact(0.5, 0.99)(toFloat64OrZero(args[1])) AS milliseconds
FROM logs FINAL
WHERE template = 'took %d ms' AND time > now() - 3600
GROUP BY path;

-- Gaps: the writers that dropped records in the last day, and how many.
SELECT writer, any(host) AS on_host, max(sequence) - min(sequence) + 1 - count() AS missing
FROM logs FINAL
WHERE time > now() - 86400
GROUP BY writer
HAVING missing > 0;
