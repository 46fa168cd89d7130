local x, y, dx, dy = 1.0, 0.0, 0.0, 1.1
for i = 1, 3000000 do
  local square = x * x + y * y
  local pull = 0.001 / (square * math.sqrt(square))
  dx = dx - x * pull
  dy = dy - y * pull
  x = x + dx * 0.001
  y = y + dy * 0.001
end
print(math.floor(math.abs(x) * 1000 + 0.5))
