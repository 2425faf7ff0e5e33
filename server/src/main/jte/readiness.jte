@import org.sonoteca.server.readiness.AggregatorReadiness
@param AggregatorReadiness readiness
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>AggregatorReadiness · ${readiness.archive()}</title>
  <style>
    body { max-width: 54rem; margin: 2rem auto; padding-inline: 1.25rem; background: #fbf9f5; color: #23201c; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
    h1, h2 { font-family: Charter, Cambria, Georgia, serif; }
    h2 { margin-block: 2.5rem .5rem; border-block-end: 1px solid #ded7cb; }
    a, .refused { color: #9c3f18; }
    small, .advice { color: #655e55; }
    b { display: inline-block; min-width: 5rem; font-size: .75rem; letter-spacing: .07em; text-transform: uppercase; }
    summary { padding-block: .35rem; cursor: pointer; }
    table { width: 100%; margin-block-end: 1rem; border-collapse: collapse; font-size: .875rem; }
    th, td { padding: .25rem .75rem .25rem 0; border-block-end: 1px solid #ded7cb; text-align: start; vertical-align: top; }
  </style>
</head>
<body>
<h1>Is <bdi>${readiness.archive()}</bdi> ready to be harvested?</h1>
@template.parts.findings(readiness = readiness, most = Integer.MAX_VALUE)
</body>
</html>
