@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param DisplayText title
@param String summary
@param java.util.List<DisplayText> records
<!DOCTYPE html>
<html lang="${site.language().code()}" dir="${site.language().direction()}">
<head>
  <meta charset="utf-8">
  <meta name="robots" content="noindex">
  <title>${title.text()} · ${site.name()}</title>
  <link rel="stylesheet" href="${site.url("/assets/site.css")}">
</head>
<body class="embed">
<p class="back"><a href="${title.href()}" target="_blank" rel="noopener" dir="auto">${title.text()}</a> <small dir="auto">${summary}</small></p>
<ul>
  @for(DisplayText record : records)
    <li><a href="${record.href()}" target="_blank" rel="noopener" lang="${record.lang()}" dir="auto">${record.text()}</a></li>
  @endfor
</ul>
</body>
</html>
