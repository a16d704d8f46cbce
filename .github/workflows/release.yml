# A tag such as v1.2.0 publishes the download that was tested on Linux. The NBMs and updates.xml lie beside it, so the
# repository's address followed by /releases/latest/download/updates.xml is an update centre for SNAP.
name: Release

on:
  push:
    tags: ['v[0-9]*']

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  publish:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: download
      - name: Check that the tag names the version that was built
        run: |
          if [[ ! -e snap-despeckle-${GITHUB_REF_NAME#v}.zip ]]; then
            echo "The tag is $GITHUB_REF_NAME, but the build made" ./*.zip
            exit 1
          fi
          sha256sum --check ./*.sha256
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          version=${GITHUB_REF_NAME#v}
          gh release create "$GITHUB_REF_NAME" ./*.zip ./*.nbm ./*.sha256 updates.xml --verify-tag \
            --title "snap-despeckle $version" \
            --notes "Unpack snap-despeckle-$version.zip, and follow its README.txt. You need only SNAP.

          To get updates in SNAP, add this address under Tools > Plugins > Settings:
          $GITHUB_SERVER_URL/$GH_REPO/releases/latest/download/updates.xml"
