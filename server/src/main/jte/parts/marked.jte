@param java.util.List<org.sonoteca.repository.search.SearchHighlighter.Piece> pieces
@for(var piece : pieces)@if(piece.marked())<mark>${piece.text()}</mark>@else${piece.text()}@endif@endfor
