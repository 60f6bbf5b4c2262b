ru:
  # c
  a: &a
    b: 'x' # d
    c: [1, x]
  d: *a
  e:
    <<: *a
    f: |
      line
  n: {one: x, other: "y"}
  l:
  - k: v
  - ~
