- id: beanshift
  name: beanshift check
  description: Fails while a staged file has injection that beanshift would rewrite.
  entry: beanshift check
  language: node
  files: \.(java|[cm]?[jt]sx?)$
  # Each run reads the whole project, so one run takes all the files.
  require_serial: true
