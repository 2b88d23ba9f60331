# The PORT variable beats this. 0 takes any free port.
port: 3000
# How long open requests may take once the server is told to stop.
grace: 1s
