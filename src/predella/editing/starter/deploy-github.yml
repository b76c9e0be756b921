      - uses: actions/upload-pages-artifact@v5
        with: {path: site}
      - id: pages
        uses: actions/deploy-pages@v5
