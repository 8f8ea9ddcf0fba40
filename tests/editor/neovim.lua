-- Edits a spec and a C file as a user would. `.ci/run` starts it, in an empty folder, with vcgen on the path.

local function diagnostic(words)
  local found
  local function has_come()
    for _, each in ipairs(vim.diagnostic.get(0)) do
      found = each.message:find(words, 1, true) and each or found
    end
    return found ~= nil
  end
  assert(vim.wait(60000, has_come, 20), "no `" .. words .. "` in " .. vim.inspect(vim.diagnostic.get(0)))
  return found
end

local function ask(method, line, character)
  local at = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line, character = character } }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, at, 60000))
  return answer.result
end

local function open(name, lines)
  vim.fn.writefile(lines, name)
  vim.cmd("edit " .. name)
end

local function replace(line, text)
  vim.api.nvim_buf_set_lines(0, line, line + 1, true, { text })
end

local function test()
  open("a.spec", { "program twice(x: i8) returns (y: i8)", "requires abs(x) < 64", "{", "y := x + x;", "}" })
  diagnostic("twice is proved")
  assert(ask("hover", 3, 5).contents.value:find("-63 to 63", 1, true))
  assert(ask("definition", 3, 5).range.start.character == 14)

  replace(3, "/* 😀 */ y := x + z;")
  assert(diagnostic("`z`").col == #"/* 😀 */ y := x + ")

  replace(3, "y:=x+x+x;")
  vim.lsp.util.apply_text_edits(ask("formatting", 0, 0), vim.api.nvim_get_current_buf(), "utf-16")
  assert(vim.fn.getline(4) == "  y := x + x + x;")
  vim.cmd("write")
  local overflow = diagnostic("overflow")
  assert(overflow.lnum == 3 and overflow.col == 7 and overflow.message:find("x = ", 1, true))

  open("b.c", { "int negated(int x) {", "  return -x;", "}" })
  assert(diagnostic("x = -2147483648").lnum == 1)
end

local has_passed, failure = xpcall(test, debug.traceback)
io.stdout:write(has_passed and "Neovim: passed" or failure, "\n")
vim.cmd(has_passed and "qall!" or "cquit")
