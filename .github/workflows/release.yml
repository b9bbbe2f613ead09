name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  release:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Pack both packages
        run: |
          for package in HtmxTagHelpers HtmxTagHelpers.Testing; do
            dotnet pack "src/$package" -o packages
            if [ ! -f "packages/$package.${GITHUB_REF_NAME#v}.nupkg" ]; then
              echo "The Version of $package is not that of the tag $GITHUB_REF_NAME."
              exit 1
            fi
          done
      - name: Attach them to a release
        run: gh release create "$GITHUB_REF_NAME" packages/* --verify-tag --notes "See CHANGELOG.md for what this version brings."
        env:
          GH_TOKEN: ${{ github.token }}
