local function moves(n, source, target, spare)
  if n == 0 then return 0 end
  return moves(n - 1, source, spare, target) + 1 + moves(n - 1, spare, target, source)
end
print(moves(21, 1, 2, 3))
