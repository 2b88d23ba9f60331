port: 8080
grace: 10s
