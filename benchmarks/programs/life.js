// Conway's Life on a sparse board: objects, closures, arrays and strings for Rhino to interpret.

function Board(cells) {
  this.cells = cells;
}

Board.prototype.step = function () {
  var neighbours = {};
  var alive = {};
  this.cells.forEach(function (cell) {
    alive[cell.x + ',' + cell.y] = true;
    for (var dx = -1; dx <= 1; dx++) {
      for (var dy = -1; dy <= 1; dy++) {
        var key = (cell.x + dx) + ',' + (cell.y + dy);
        neighbours[key] = (neighbours[key] || 0) + (dx || dy ? 1 : 0);
      }
    }
  });
  return new Board(Object.keys(neighbours).filter(function (key) {
    return neighbours[key] === 3 || (neighbours[key] === 2 && alive[key]);
  }).map(function (key) {
    var parts = key.split(',');
    return {x: parseInt(parts[0], 10), y: parseInt(parts[1], 10)};
  }));
};

var board = new Board([{x: 1, y: 0}, {x: 2, y: 0}, {x: 0, y: 1}, {x: 1, y: 1}, {x: 1, y: 2}]);
var populations = [];
for (var generation = 0; generation < 90; generation++) {
  board = board.step();
  populations.push(board.cells.length);
}
print(JSON.stringify(populations));
