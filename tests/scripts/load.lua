-- One wrk thread is one signed-in user. Each token is used as it was received, and the server refuses another user's.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
  thread:set("user", #threads)
end

function init(args)
  cookie, token, step = args[user * 2 - 1], args[user * 2], 0
  name = "user" .. user
  answers, serverErrors, refused, foreign, own = 0, 0, 0, 0, 0
end

function request()
  step = step + 1
  local headers = { Cookie = cookie, ["HX-Request"] = "true", ["HX-Script"] = "true;tab=" .. string.rep("a", 32), RequestVerificationToken = token }
  if step % 20 == 0 then
    headers["Content-Type"] = "application/x-www-form-urlencoded"
    return wrk.format("POST", "/New", headers, "name=" .. name .. "&email=shop%40corner.example")
  elseif step % 4 == 1 then
    return wrk.format("POST", "/About?handler=Greet", headers, "")
  elseif step % 4 == 2 then
    return wrk.format("GET", "/?before=26", headers)
  elseif step % 4 == 3 then
    return wrk.format("GET", "/Account", { Cookie = cookie })
  end
  return wrk.format("GET", "/About", {})
end

function response(status, headers, body)
  answers = answers + 1
  if status >= 500 then serverErrors = serverErrors + 1 elseif status >= 400 then refused = refused + 1 end
  token = body:match("RequestVerificationToken&quot;:&quot;([%w_-]+)") or token
  for seen in ((headers["HX-Trigger-After-Settle"] or "") .. (headers["HX-State-Changes"] or "") .. body):gmatch("user%d+") do
    if seen == name then own = own + 1 else foreign = foreign + 1 end
  end
end

function done()
  local line = {}
  for _, key in ipairs({ "answers", "serverErrors", "refused", "foreign", "own" }) do
    local sum = 0
    for _, thread in ipairs(threads) do sum = sum + thread:get(key) end
    table.insert(line, string.format('"%s":%d', key, sum))
  end
  print("{" .. table.concat(line, ",") .. "}")
end
