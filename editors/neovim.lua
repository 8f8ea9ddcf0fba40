local client

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  pattern = { "*.spec", "*.c" },
  callback = function(event)
    if event.file:match("%.spec$") then
      vim.bo[event.buf].filetype = "vcgen"
    end
    local config = { name = "vcgen", cmd = { "vcgen", "lsp" } }
    client = client or (vim.lsp.start or vim.lsp.start_client)(config)
    vim.lsp.buf_attach_client(event.buf, client)
  end,
})
