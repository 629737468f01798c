"""Every symbol and special word of the lesson, by the chapter that introduces it."""

from mdst.teaching.lesson.basics import terms as basics
from mdst.teaching.lesson.guarantee import terms as guarantee
from mdst.teaching.lesson.one_run import terms as one_run

GLOSSARY = basics.TERMS | one_run.TERMS | guarantee.TERMS
