      - uses: actions/upload-pages-artifact@v3
        with: {path: site}
      - id: pages
        uses: actions/deploy-pages@v4
    permissions: {contents: read, pages: write, id-token: write}
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
