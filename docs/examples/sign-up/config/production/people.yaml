takenEmails: []
