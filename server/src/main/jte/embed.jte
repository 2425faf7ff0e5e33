@import org.sonoteca.server.site.media.Player
@import org.sonoteca.server.view.DisplayText
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param DisplayText title
@param Player player
<!DOCTYPE html>
<html lang="${site.language().code()}" dir="${site.language().direction()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex">
  <title>${title.text()} · ${site.heading()}</title>
  <link rel="stylesheet" href="${site.url("/assets/site.css")}">
  <link rel="stylesheet" href="${site.url("/assets/player.css")}">
  @if(site.hasOwnColour())<link rel="stylesheet" href="${site.url("/assets/theme.css")}">@endif
  <script type="module" src="${site.url("/assets/listening.js")}"></script>
  <link rel="icon" href="${site.url("/assets/icon.svg")}">
</head>
<body class="embed">
<p class="back"><a href="${title.href()}" target="_blank" rel="noopener" lang="${title.lang()}" dir="auto">${title.text()}</a> <small>${site.heading()}</small></p>
@template.parts.player(site = site, player = player, title = title.text())
@if(!player.segments().isEmpty())<ol class="segments">@for(Player.Part segment : player.segments())<li data-start="${segment.start()}" data-end="${segment.end()}"><span class="span"></span> <bdi>${segment.title().text()}</bdi></li>@endfor</ol>@endif
@template.parts.acknowledgement(site = site)
</body>
</html>
