local total = 0
for round = 1, 1500 do
  local record = "0"
  for i = 1, 60 do record = record .. "," .. (i * round) end
  for item in record:gmatch("[^,]+") do total = total + #item end
  for i = 1, #record do
    if record:sub(i, i) == "7" then total = total + 1 end
  end
end
print(total)
