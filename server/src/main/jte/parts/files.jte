@import org.sonoteca.server.site.media.Player
@param org.sonoteca.server.view.PageContext site
@param Player player
@if(!player.related().isEmpty())
  <section aria-label="${site.say("player.related")}">
    @if(!player.related().stream().allMatch(Player.Related::hasPoster))<h2>${site.say("player.related")}</h2>@endif
    <ul class="related">
      @for(Player.Related file : player.related())
        <li><a href="${file.href()}">@if(file.hasPoster())<img src="${file.href()}/poster.jpg" alt="" loading="lazy">@endif<bdi>${file.label()}</bdi></a>@if(!file.note().isEmpty())<small dir="auto">${file.note()}</small>@endif</li>
      @endfor
    </ul>
  </section>
@endif
