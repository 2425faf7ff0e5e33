@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.server.view.RecordCard> cards
<ul class="cards">
  @for(var card : cards)
    <li>
      <div class="cover tint-${card.tint()}" aria-hidden="true">
        @if(card.picture().isEmpty())
          <svg viewBox="0 0 160 100" preserveAspectRatio="xMidYMid slice">
            @for(int ring = 9; ring > 0; ring--)
              <g class="ring">@for(var spot : card.places())<circle cx="${spot.x()}" cy="${spot.y()}" r="${ring * ring / 2 + 5 * ring}"/>@endfor</g>
            @endfor
            @for(var spot : card.places())<circle class="place" cx="${spot.x()}" cy="${spot.y()}" r="2.2"/>@endfor
          </svg>
        @else
          <img class="${card.isWaveform() ? "waveform" : null}" src="${card.picture()}" alt="" loading="lazy">
        @endif
      </div>
      <small class="details"><span class="kind">${card.entry().kind()}</span>@if(card.size() > 0) <span>${site.say("count.records", card.size())}</span>@endif</small>
      <a class="called" href="${card.entry().title().href()}" lang="${card.entry().title().lang()}" dir="auto">${card.entry().title().text()}</a>
      @if(!card.summary().isEmpty())<p lang="" dir="auto">${card.summary()}</p>@endif
    </li>
  @endfor
</ul>
