# Sign up with one of these to see the duplicate lookup.
takenEmails: [taken@example.com]
