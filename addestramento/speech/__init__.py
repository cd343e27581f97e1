"""What does it sound like?

`synthesis` speaks a phrase and `channel` carries it over a line. `headset` plays it and records the
trainee, and `recognition` turns the recording into a transcript. `verification` hears again the
words in doubt. `audio` holds samples and their files, and `downloads` fetches the models.
Start at `engines.py`.
"""
