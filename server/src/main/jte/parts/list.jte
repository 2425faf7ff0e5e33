@import org.sonoteca.server.pages.RecordList
@param RecordList list
@param String heading
@if(list.total() > 0)
  <section id="contents">
    <h2>${heading} <small>${list.count()}</small></h2>
    <ul class="records">
      @for(RecordList.Entry entry : list.entries())
        <li>
          <span class="kind">${entry.level()}</span>
          <span class="what">
            @template.parts.shown(value = entry.title())
            @if(entry.playable())
              <span class="playable">Plays here</span>
            @endif
            <small dir="auto">${entry.details()}</small>
          </span>
        </li>
      @endfor
    </ul>
    @if(list.pages() > 1)
      <nav class="pages" aria-label="Pages">
        @if(list.page() > 1)
          <a rel="prev" href="${list.href(list.page() - 1)}">Previous</a>
        @endif
        <span>Page ${list.page()} of ${list.pages()}</span>
        @if(list.page() < list.pages())
          <a rel="next" href="${list.href(list.page() + 1)}">Next</a>
        @endif
      </nav>
    @endif
  </section>
@endif
