@param org.sonoteca.server.view.PageContext site
<section>
  <h2>${site.say("sparql.prefixes")}</h2>
  <dl class="prefixes" dir="ltr">
    @for(var prefix : site.base().prefixes().entrySet())
      <dt><code>${prefix.getKey()}</code></dt>
      <dd><code>${prefix.getValue()}</code></dd>
    @endfor
  </dl>
</section>
