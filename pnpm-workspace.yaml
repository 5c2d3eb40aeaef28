packages:
  - packages/*
  - bench
allowBuilds:
  "@parcel/watcher": false
  esbuild: false
  unrs-resolver: false
