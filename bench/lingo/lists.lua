local cards = {}
for i = 1, 5000 do cards[#cards + 1] = i * 7919 % 10007 end
for i = 2, #cards do
  local held, j = cards[i], i
  while j > 1 do
    if cards[j - 1] <= held then break end
    cards[j] = cards[j - 1]
    j = j - 1
  end
  cards[j] = held
end
print(cards[1234])
