local accounts = {}
for i = 1, 50 do accounts[i] = {name = "n" .. i, owed = 0, paid = 0, balance = 1000} end
for i = 1, 1500000 do
  local payer, payee = accounts[i % 50 + 1], accounts[i * 7 % 47 + 1]
  payer.balance = payer.balance - i % 9
  payee.balance = payee.balance + i % 9
  payer.paid = payer.paid + 1
end
print(accounts[3].balance)
