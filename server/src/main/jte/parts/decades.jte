@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.server.site.browse.HoldingsOverview.Decade> decades
<ol class="decades" dir="ltr">
  @for(var decade : decades)
    <li>
      <a href="${decade.records() == 0 ? null : site.url("/search?level=item&decade=" + decade.year())}" title="${decade.year()}–${decade.year() + 9}: ${site.say("count.items", decade.records())}">
        <svg viewBox="0 0 10 100" preserveAspectRatio="none" aria-hidden="true"><rect y="${100 - decade.height()}" width="10" height="${decade.height()}"/></svg>
        <span>${decade.year()}</span> <small>${site.language().number(decade.records())}</small>
      </a>
    </li>
  @endfor
</ol>
