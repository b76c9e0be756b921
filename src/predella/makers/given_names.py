"""Common given names, which tell "Ann Lee, Tom Fry" from "Vaughan Williams, Ralph Henry"."""

import re

from predella.makers.words import folded, word_set

_NAMES = word_set("""Aaron Abraham Adam Adolf Adolph Adolphe Adriaan Adriaen Adrian Agnes Alan
    Albert Alberto Albrecht Alejandro Alessandro Alex Alexander Alexandre Alfonso Alfred Alfredo
    Alice Alonso Amy Ana Anders André Andrea Andreas Andrés Andrew Andy Ángel Angela Angelo Ann Anna
    Anne Annie Anthony Antoine Anton Antonio Arnold Arthur August Auguste Barbara Bartolomé
    Bartolomeo Beatrice Ben Benjamin Bernard Bernardo Bernhard Berthe Betty Bill Bob Brian Bruce
    Bruno Camille Carl Carlo Carlos Carmen Carol Caroline Caspar Catharina Catherine Chad Charles
    Charlotte Chris Christiaan Christian Christina Christine Christoph Christopher Claes Claire
    Clara Claude Claudia Conrad Cornelia Cornelis Cornelius Daniel David Denis Dennis Diana Diane
    Diego Dieter Dirk Domenico Donald Dora Dorothea Dorothy Douglas Edgar Edith Edmond Edmund
    Édouard Eduard Eduardo Edward Edwin Eleanor Elena Elisabeth Elizabeth Ellen Emil Émile Emilio
    Emily Emma Enrique Eric Erich Erik Ernest Ernesto Ernst Esther Étienne Eugen Eugène Eva Federico
    Felipe Félix Ferdinand Fernand Fernando Filippo Florence Frances Francesco Francis Francisco
    François Françoise Frank Frans Franz Fred Frédéric Frederick Frederik Frida Friedrich Fritz
    Gabriel Gaston Georg George Georges Georgia Gerard Gerhard Germán Gerrit Gertrude Giacomo
    Gilbert Giorgio Giovanni Giulio Giuseppe Gordon Gottfried Grace Guido Guillaume Guillermo Gustav
    Gustave Guy Hannah Hans Harold Harriet Harriett Harry Heinrich Helen Helena Hélène Helmut
    Hendrick
    Hendrik Henri Henry Herbert Herman Hermann Howard Hubert Hugh Hugo Ian Ida Ignacio Inés Ingrid
    Irene Isaac Isabel Isabella Israel Ivan Jack Jacob Jacobus Jacopo Jacques Jaime Jakob James Jan
    Jane Janet Javier Jean Jeanne Jeff Jennifer Jenny Jesús Jim Joachim Joan Joaquín Joe Johan
    Johann Johanna Johannes John Jonathan Jordan Jorge José Josef Joseph Josephine Joshua Josiah
    Juan Juana Judith Jules Julia Julian Julie Julien Julio Julius Jürgen Karel Karen Karl Kate
    Katharina Katherine Käthe Kees Keith Kenneth Klaus Konrad Kurt Laura Laurent Lawrence Leo Léon
    Leonard Leonardo Leopold Lewis Linda Lisa Lorenzo Louis Louisa Louise Luca Lucas Lucia Lucien
    Lucy Ludwig Luigi Luis Luisa Maarten Manuel Marc Marcel Marco Margaret Margarete Marguerite
    Maria Marianne Marie Marina Mario Marion Mark Marta Martha Martin Mary Matteo Matthew Matthias
    Maurice Max Michael Michel Michele Miguel Mike Nancy Nathaniel Niccolò Nicholas Nicolaas
    Nicolaes Nicolas Nikolaus Norman Oliver Olga Oscar Oskar Otto Pablo Paolo Patricia Patrick Paul
    Paula Pauline Pedro Peter Petrus Philip Philipp Philippe Pierre Piet Pieter Pietro Rachel Rafael
    Ralph Ramón Raoul Ray Raymond Rebecca René Ricardo Richard Robert Roberto Roger Roman Ronald
    Rosa Rose Roy Rudolf Ruth Salomon Salvador Sam Samuel Sara Sarah Sebastian Simon Sofia Sonia
    Sophia Sophie Stanley Stefan Stephen Steven Susan Susanna Suzanne Teresa Theo Theodor Théodore
    Thomas Tim Timothy Tom Tony Ulrich Ursula Vicente Victor Victoria Vincent Vincenzo Virginia
    Vladimir Walter Werner Wilhelm Willem William Wim Wolfgang Yves
    Dominique Henrietta Reginald""")
_INITIALS = re.compile(r"(?:[^\W\d_][hr]?\.-?)+[^\W\d_]?|[^\W\d_]")


def is_given_name(word: str) -> bool:
    """Tell whether a word is a common given name, or initials."""
    if word[:1].isupper() and _INITIALS.fullmatch(word):
        return True
    return folded(word).partition(" ")[0] in _NAMES
